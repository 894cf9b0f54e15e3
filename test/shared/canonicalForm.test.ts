import { readFileSync } from 'node:fs';
import { readGraph } from '../../src/formats/readGraph.js';
import { canonicalForm } from '../../src/graph/canonical/canonicalForm.js';
import { defaultInputLimits } from '../../src/graph/inputLimits.js';
import { Random } from '../../src/graph/random.js';
import { readJsonLines, shuffled } from '../support/graphs.js';

const data = new URL('../../../shared/data/', import.meta.url);
const files = readJsonLines(new URL('expected.jsonl', data))
  .map(({ file }) => file)
  .filter((file) => !file.startsWith('formats/') || /wiki-Vote|power-grid/.test(file));

test.each(files)('%s keeps its hash when shuffled, within a twentieth of the budget', (fileName) => {
  const { graph } = readGraph(
    { content: readFileSync(new URL(fileName, data)), fileName },
    defaultInputLimits,
  );
  const { hash } = canonicalForm(graph);
  expect(canonicalForm(shuffled(new Random(1), graph), undefined, 10_000_000)).toMatchObject({
    hash,
    complete: true,
  });
});
