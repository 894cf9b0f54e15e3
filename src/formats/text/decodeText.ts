import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { enforceLimit, type InputLimits } from '../../graph/inputLimits.js';
import { badInput } from '../../graph/userError.js';
import { lineAt } from './lines.js';
import { unpack } from './unpack.js';

interface DecodedText {
  readonly text: string;
  readonly warnings: readonly string[];
}

/** Byte-order marks, in hexadecimal. The first starts with the third, so the order matters. */
const byteOrderMarks = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
] as const;

/** The one place where a file becomes text: unpacked, decoded, and without a byte-order mark. */
export function decodeText(content: string | Uint8Array, limits: InputLimits): DecodedText {
  enforceLimit(limits, 'maxUnpackedBytes', 'The size of the file', content.length);
  const { text, warnings } =
    typeof content === 'string' ? { text: content, warnings: [] } : decodeBytes(unpack(content, limits));
  const nul = text.indexOf('\0');
  if (nul >= 0) throw badInput('Expected text, but found binary data.', lineAt(text, nul));
  return { text: withPlainLineEnds(text.replace(/^\uFEFF+/, '')), warnings };
}

function decodeBytes(bytes: Buffer): DecodedText {
  const wide = wideEncoding(bytes);
  if (wide) {
    if (bytes.length % 2 === 1) throw badInput(`The ${wide} file ends in the middle of a character.`);
    return { text: iconv.decode(bytes, wide), warnings: [] };
  }
  if (isUtf8(bytes)) return { text: bytes.toString('utf8'), warnings: [] };
  const declared = /^<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i.exec(bytes.toString('latin1', 0, 200))?.[1];
  if (declared && iconv.encodingExists(declared)) {
    return { text: iconv.decode(bytes, declared), warnings: [] };
  }
  refuseDamagedUtf8(bytes);
  // Node 20's own TextDecoder reads Windows-1252 as Latin-1, which loses the euro sign and curly quotes.
  return {
    text: iconv.decode(bytes, 'windows-1252'),
    warnings: ['The file is not UTF-8, and was read as Windows-1252.'],
  };
}

/** Text in a code page is valid UTF-8 only here and there, by chance. Read as one, UTF-8 would be garbled. */
function refuseDamagedUtf8(bytes: Buffer): void {
  const text = bytes.toString('utf8');
  let surplusOfValid = 0;
  for (let at = 0; at < text.length; at++) {
    if (text.charCodeAt(at) >= 0x80) surplusOfValid += text[at] === '\uFFFD' ? -1 : 1;
  }
  if (surplusOfValid > 0 || text[0] === '\uFEFF') {
    throw badInput(
      'Expected UTF-8, as in the rest of the file, but found other bytes.',
      lineAt(text, text.indexOf('\uFFFD')),
    );
  }
}

/** Without a mark, UTF-16 shows in the zero bytes beside its digits, spaces and line ends. */
function wideEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  const marked = byteOrderMarks.find(([mark]) => start.startsWith(mark));
  if (marked) return marked[1];
  const sample = bytes.subarray(0, 2_000);
  const zeros = [0, 0];
  sample.forEach((byte, at) => (zeros[at % 2] += Number(byte === 0)));
  const [even, odd] = zeros;
  if (even + odd < sample.length / 16) return undefined;
  if (odd > 4 * even) return 'utf-16le';
  return even > 4 * odd ? 'utf-16be' : undefined;
}

/** A file with plain line ends keeps its carriage returns: they belong to labels, or readers trim them. */
function withPlainLineEnds(text: string): string {
  const content = text.endsWith('\x1a') ? text.slice(0, -1) : text;
  if (!content.includes('\r') || /(?<!\r)\n/.test(content)) return content;
  return content.replace(/\r\r\n|\r\n?/g, '\n');
}
