import { unexpected } from './wording.js';

const wholeNumber = /^\d+$/;
const realNumber = /^[+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[ed][+-]?\d+)?$/i;
const noValue = /^(?:nan|na|null|none)?$/i;
const LONGEST_NUMBER = 50;
const LARGEST_CAPACITY = 2 ** 31 - 1;

export function isWhole(word: string): boolean {
  return wholeNumber.test(word);
}

/** Also takes a decimal comma and Fortran's exponent. NaN for anything that is not a number. */
export function parseReal(word: string): number {
  if (word === '0') return 0;
  if (word === '1') return 1;
  return realNumber.test(word) ? Number(word.replace(',', '.').replace(/d/i, 'e')) : NaN;
}

export function parseNumber(word: string, line: number): number {
  const value = parseReal(word);
  if (Number.isNaN(value)) throw unexpected('a number', word, line);
  return value;
}

export function isReal(word: string): boolean {
  return realNumber.test(word);
}

/** `word` is undefined when the line has ended. */
export function parseCount(word: string | undefined, what: string, line: number): number {
  if (word === undefined || !isWhole(word)) throw unexpected(what, word ?? '', line);
  return Number(word);
}

/** Turns a vertex number from 1 into a vertex from 0. */
export function parseVertex(word: string, vertexCount: number, line: number): number {
  const number = isWhole(word) ? Number(word) : 0;
  if (number < 1 || number > vertexCount) throw unexpected(`a vertex from 1 to ${vertexCount}`, word, line);
  return number - 1;
}

/** Undefined where a tool has marked the value as missing. */
export function parseCapacity(text: string, line?: number): number | undefined {
  const word = text.length > LONGEST_NUMBER ? `${text.slice(0, LONGEST_NUMBER)}…` : text.trim();
  if (noValue.test(word)) return undefined;
  const capacity = parseReal(word);
  const mayGroupThousands = /^[1-9]\d{0,2}[.,]000$/.test(word);
  if (!Number.isInteger(capacity) || capacity < 0 || mayGroupThousands) {
    throw unexpected('a capacity that is a plain whole number from 0', word, line);
  }
  return Math.min(capacity, LARGEST_CAPACITY);
}
