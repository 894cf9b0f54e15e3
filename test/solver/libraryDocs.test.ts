import { readFileSync } from 'node:fs';
import { format } from 'node:util';
import * as library from '../../src/index.js';

const page = readFileSync(new URL('../../docs/library.md', import.meta.url), 'utf8');
const examples = [...page.matchAll(/```js\n(.*?)```/gs)].map(([, code]) => code);

test.each(examples)('example %# of docs/library.md prints what its comments say', (code) => {
  const printed = [];
  const body = code.replace(/^import (.*) from 'domchain';/, 'const $1 = library;');
  new Function('library', 'console', body)(library, { log: (...values) => printed.push(format(...values)) });
  expect(printed).toEqual([...code.matchAll(/^\/\/ (.*)$/gm)].map(([, line]) => line));
});

test('the page has a heading for each function that the library exports', () => {
  const documented = [...page.matchAll(/^## (\w+)\(/gm)].map(([, name]) => name);
  expect(documented.sort()).toEqual(Object.keys(library).sort());
});
