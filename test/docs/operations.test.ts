import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parse } from 'graphql';
import { exampleOperations } from '../../src/api/exampleOperations.js';
import { defaultLimits } from '../../src/api/limits/limits.js';
import { startServer } from '../support/server.js';

const files = readdirSync('docs', { recursive: true }).filter((name) => name.endsWith('.md'));
const pages = ['README.md', ...files.map((name) => join('docs', name))].map((path) => ({
  path,
  text: readFileSync(path, 'utf8'),
}));

/** Each graphql block, with the answer in the json block that directly follows it, if one does. */
const examplesOf = (text) =>
  [...text.matchAll(/```graphql\n([^`]*)```(?:\s*```json\n([^`]*)```)?/g)].map(([, query, answer]) => ({
    query,
    answer,
  }));

async function perform(server, query) {
  if (parse(query).definitions[0].operation !== 'subscription') return server.post(query);
  return { data: (await server.subscribe(query)).at(-1) };
}

test.each(pages.filter(({ text }) => text.includes('```graphql')))(
  'every operation in $path runs, and gives the answer shown',
  async ({ text }) => {
    const server = await startServer();
    for (const { query, answer } of examplesOf(text)) {
      expect(await perform(server, query)).toEqual(
        answer ? JSON.parse(answer) : { data: expect.any(Object) },
      );
    }
    await server.stop();
  },
);

test("the explorers' examples run", async () => {
  const server = await startServer();
  for (const { loc } of parse(exampleOperations).definitions) {
    expect(await perform(server, exampleOperations.slice(loc.start, loc.end))).toEqual({
      data: expect.any(Object),
    });
  }
  await server.stop();
});

test('every link between the pages leads somewhere', () => {
  const broken = pages.flatMap(({ path, text }) =>
    [...text.matchAll(/\]\((?!https?:)([^)#]+)/g)]
      .map(([, link]) => join(dirname(path), link))
      .filter((target) => !existsSync(target)),
  );
  expect(broken).toEqual([]);
});

test('every limit is documented', () => {
  expect(
    Object.keys(defaultLimits).filter((limit) => !pages.some(({ text }) => text.includes(`\`${limit}\``))),
  ).toEqual([]);
});
