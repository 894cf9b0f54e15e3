import { gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { decodeBase64 } from '../../src/formats/decodeBase64.js';
import { outline, read, samples } from './support.js';

const expected = {
  towns: 'Aue-Bühl Aue-Calw Bühl-Calw Calw-Daun Daun-Eutin',
  from0: '0-1 0-2 1-2 2-3 3-4',
  from1: '1-2 1-3 2-3 3-4 4-5',
};

const variants = {
  'as it is': (text) => text,
  'with a byte-order mark': (text) => Buffer.from(`\uFEFF${text}`),
  'as text with a byte-order mark': (text) => `\uFEFF${text}`,
  'in UTF-16': (text) => iconv.encode(text, 'utf-16le', { addBOM: true }),
  'in UTF-16 without a mark': (text) => iconv.encode(text, 'utf-16be'),
  'in UTF-32': (text) => iconv.encode(text, 'utf-32le', { addBOM: true }),
  'in Windows-1252': (text) => iconv.encode(text, 'windows-1252'),
  'with CRLF': (text) => text.replaceAll('\n', '\r\n'),
  'with CR': (text) => text.replaceAll('\n', '\r'),
  'with mixed line ends': (text) => text.replace('\n', '\r\n'),
  'with tabs': (text) => text.replaceAll(' ', '\t'),
  'with trailing spaces': (text) => text.replaceAll('\n', '  \n'),
  'with blank lines around it': (text) => `\n\n${text}\n\n`,
  'without a last line end': (text) => text.trimEnd(),
  gzipped: (text) => gzipSync(text),
};

describe.each(samples)('$name', ({ name, text }) => {
  const graph = expected[name.slice(0, 5)];

  test('gives the same graph in every encoding and spelling', () => {
    for (const [variant, change] of Object.entries(variants)) {
      expect([variant, outline(read(change(text)))]).toEqual([variant, graph]);
    }
  });

  test('is told by its content, whatever its name', () => {
    for (const fileName of [name, 'x.txt', 'x.edgelist', 'x.graph', 'x.gml.gz']) {
      expect(outline(read(text, { fileName }))).toBe(graph);
    }
  });

  if (!name.endsWith('.graph')) {
    test('may have blank lines anywhere', () => {
      expect(outline(read(text.replaceAll('\n', '\n\n')))).toBe(graph);
    });
  }

  if (!/\.(json|graphml)$/.test(name)) {
    test.each(['# A note, with "quotes', '#'])('may have the comment %s on any line', (comment) => {
      expect(outline(read(`${comment}\n${text.replaceAll('\n', `\n${comment}\n`)}`))).toBe(graph);
    });
  }
});

test('Windows-1252 keeps its own characters, and is named in a warning', () => {
  const result = read(iconv.encode('€,“x”\n', 'windows-1252'));
  expect(result.labels).toEqual(['€', '“x”']);
  expect(result.warnings).toEqual([expect.stringContaining('Windows-1252')]);
});

test('XML is read in the encoding that it declares', () => {
  const xml =
    '<?xml version="1.0" encoding="ISO-8859-2"?><graphml><graph><node id="Łódź"/></graph></graphml>';
  expect(read(iconv.encode(xml, 'iso-8859-2')).labels).toEqual(['Łódź']);
});

test.each([
  ['a cut gzip file', gzipSync('1 2\n2 3\n').subarray(0, 20), /gzip file is truncated/],
  ['a workbook', Buffer.from('PK\x03\x04rest'), /save the sheet as CSV/],
  ['a tar archive', gzipSync(`${'x.mtx'.padEnd(257, '\0')}ustar\0`), /tar archive/],
  ['binary data', Buffer.from([1, 0, 0, 2, 3, 0, 0, 0]), /binary data/],
  ['a stray byte in UTF-8', Buffer.concat([Buffer.from('é a\né b'), Buffer.of(0xe9)]), /^Line 2: .*UTF-8/],
  ['cut UTF-16', Buffer.from([0xff, 0xfe, 0x31, 0, 0x32]), /middle of a character/],
])('%s is refused with its cause', (_, bytes, message) => {
  expect(() => read(bytes)).toThrow(message);
});

test('base64 may be wrapped, unpadded, URL-safe or a data URL', () => {
  for (const text of ['Pz8/Pw==', 'Pz8_Pw', 'Pz8/\r\nPw==\n', 'data:text/plain;base64,Pz8/Pw==']) {
    expect(Buffer.from(decodeBase64(text)).toString()).toBe('????');
  }
});

test.each(['a,b', 'YQ==YQ==', 'YWJjZ', '!!!!'])('%s is not base64', (text) => {
  expect(() => decodeBase64(text)).toThrow(/Expected base64/);
});
