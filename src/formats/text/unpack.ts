import { constants, gunzipSync } from 'node:zlib';
import { limitExceeded, type InputLimits } from '../../graph/inputLimits.js';
import { badInput } from '../../graph/userError.js';

/** Files that people send by mistake, by their first bytes in hexadecimal. */
const containers = [
  [/^504b0304/, 'a zip archive or a workbook. Unpack it, or save the sheet as CSV'],
  [/^d0cf11e0/, 'an Excel workbook. Save the sheet as CSV'],
  [/^425a683.314159/, 'packed with bzip2. Unpack it, or use gzip'],
  [/^fd377a585a00/, 'packed with xz. Unpack it, or use gzip'],
  [/^28b52ffd/, 'packed with Zstandard. Unpack it, or use gzip'],
  [/^.{514}7573746172(00|202000)/, 'a tar archive. Unpack it, and send the graph file inside'],
] as const;

export function unpack(content: Uint8Array, limits: InputLimits): Buffer {
  const packed = Buffer.from(content.buffer, content.byteOffset, content.length);
  const bytes = packed[0] === 0x1f && packed[1] === 0x8b ? gunzip(packed, limits) : packed;
  const start = bytes.toString('hex', 0, 300);
  const container = containers.find(([signature]) => signature.test(start));
  if (container) throw badInput(`The file is ${container[1]}.`);
  return bytes;
}

function gunzip(packed: Buffer, { maxUnpackedBytes }: InputLimits): Buffer {
  try {
    if (!isPlainlyLarger(packed, maxUnpackedBytes)) {
      return gunzipSync(packed, { maxOutputLength: maxUnpackedBytes, chunkSize: 2 ** 18 });
    }
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code !== 'ERR_BUFFER_TOO_LARGE') throw badInput(`The gzip file is truncated or damaged: ${message}.`);
  }
  throw limitExceeded('maxUnpackedBytes', maxUnpackedBytes, 'The unpacked size of the file');
}

/** gzip ends with the unpacked size, but a cut file ends with noise. So its start must swell to match. */
function isPlainlyLarger(packed: Buffer, allowed: number): boolean {
  if (packed.length < 4 || packed.readUInt32LE(packed.length - 4) <= allowed) return false;
  const start = packed.subarray(0, 4_096);
  const swelling = gunzipSync(start, { finishFlush: constants.Z_SYNC_FLUSH }).length / start.length;
  return swelling * packed.length > allowed;
}
