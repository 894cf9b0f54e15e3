import { badInput, quote } from '../graph/userError.js';

/** Takes both alphabets, line breaks and a data URL. Node's own decoder skips what it does not know. */
export function decodeBase64(text: string): Uint8Array {
  const digits = text
    .replace(/^data:[^,]{0,200};base64,/, '')
    .replace(/\s+/g, '')
    .replace(/={1,2}$/, '');
  const stray = /[^\w+/-]/u.exec(digits);
  if (stray) {
    throw badInput(`Expected base64, but found ${quote(stray[0])} at character ${stray.index + 1}.`);
  }
  if (digits.length % 4 === 1) throw badInput('Expected base64, but it ends in the middle of a byte.');
  return Buffer.from(digits, 'base64');
}
