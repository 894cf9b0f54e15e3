import { formatNames } from '../../src/formats/formats.js';
import { readCapacities } from '../../src/formats/readCapacities.js';
import { defaultInputLimits } from '../../src/graph/inputLimits.js';
import { Random } from '../../src/graph/random.js';
import { UserError } from '../../src/graph/userError.js';
import { read, samples } from './support.js';

const rounds = Number(process.env.FUZZ_ROUNDS ?? 400);
const limits = { ...defaultInputLimits, maxVertices: 1000 };
const pieces = [
  ...'\n\r\t "\\[]{}<>,;:#%*&=-+.019e~?\0é',
  '\n\n',
  '-1',
  '99999999999',
  '1e999',
  '__proto__',
  'null',
  '/*',
  '--',
];

function mutate(text, random) {
  const pick = (items) => items[random.below(items.length)];
  const at = random.below(text.length + 1);
  const end = at + random.below(pick([2, 2, 8, 60]));
  const donor = pick(samples).text;
  const inserted = pick([
    '',
    pick(pieces),
    pick(pieces),
    text.slice(at, end).repeat(3),
    donor.substr(random.below(donor.length), 20),
  ]);
  return text.slice(0, at) + inserted + (random.below(12) === 0 ? '' : text.slice(end));
}

function isSound({ graph: { vertexCount, offsets, adjacency }, labels, capacities }) {
  return (
    labels.length === vertexCount &&
    new Set(labels).size === vertexCount &&
    labels.every((label) => typeof label === 'string') &&
    (capacities?.length ?? vertexCount) === vertexCount &&
    offsets[vertexCount] === adjacency.length &&
    adjacency.every((vertex) => vertex >= 0 && vertex < vertexCount)
  );
}

/** What is wrong with the outcome, if it is neither a sound result nor a clear error. */
function faultOf(attempt) {
  try {
    return attempt() ? undefined : 'unsound';
  } catch (error) {
    return error instanceof UserError && !/undefined|\bNaN\b/.test(error.message) ? undefined : error.stack;
  }
}

test.each(samples)('every mutation of $name gives a graph or a clear error', ({ name, text: original }) => {
  const random = new Random(original.length + name.length);
  const faults = [];
  for (let round = 0; round < rounds; round++) {
    let text = original;
    for (let count = random.below(4); count >= 0; count--) text = mutate(text, random);
    const format = formatNames[random.below(formatNames.length)];
    const fault =
      faultOf(() => isSound(read(text, {}, limits))) ??
      faultOf(() => isSound(read(text, { format }, limits))) ??
      faultOf(() => readCapacities(text, limits).every(({ capacity }) => capacity >= 0));
    if (fault) faults.push({ text, format, fault });
  }
  expect(faults.slice(0, 2)).toEqual([]);
});
