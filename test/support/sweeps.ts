import { toGraph6 } from '../../src/formats/toGraph6.js';
import { Random } from '../../src/graph/random.js';
import { EIGHT_VERTEX_DISTRIBUTIONS } from './allGraphs.js';
import { randomGraph } from './graphs.js';
import { until } from './process.js';

export const CHAIN = Object.keys(EIGHT_VERTEX_DISTRIBUTIONS);

const FIELDS = 'id status isOpen graphCount finishedCount unprovedCount error';

/** A graph whose upper irredundance number no solver proves. */
export const hardLine = (seed) => toGraph6(randomGraph(new Random(seed), 300, 0.05));

/** The operations on the sweeps of a server from `startServer`. */
export function sweepsOf({ ask }) {
  const read = (id, fields = FIELDS) => ask(`query ($id: ID!) { sweep(id: $id) { ${fields} } }`, { id });
  const start = (lines, input = {}) =>
    ask(`mutation ($input: SweepInput!) { startSweep(input: $input) { ${FIELDS} } }`, {
      input: { text: lines.join('\n'), problems: CHAIN, ...input },
    });
  const when = (id, holds, seconds) => until(() => read(id).then((sweep) => holds(sweep) && sweep), seconds);
  const ended = (id) => when(id, ({ status }) => status !== 'QUEUED' && status !== 'RUNNING');
  const search = (filter, fields, page = {}) =>
    ask(
      `query ($filter: GraphFilter, $first: Int = 1000, $after: String) {
        graphs(filter: $filter, first: $first, after: $after) { ${fields} } }`,
      { filter, ...page },
    );
  return {
    read,
    start,
    when,
    ended,
    search,
    complete: async (lines, input) => ended((await start(lines, input)).id),
    extend: (id, lines, offset, keepOpen = false) =>
      ask(
        `mutation ($id: ID!, $text: String!, $offset: Int!, $keepOpen: Boolean!) {
          extendSweep(id: $id, text: $text, offset: $offset, keepOpen: $keepOpen) { ${FIELDS} } }`,
        { id, text: lines.join('\n'), offset, keepOpen },
      ),
    cancel: (id) => ask(`mutation ($id: ID!) { cancelSweep(id: $id) { ${FIELDS} } }`, { id }),
    count: async (filter) => (await search(filter, 'totalCount')).totalCount,
    distribution: async (id, problem) =>
      (await read(id, `distribution(problem: ${problem}) { value count }`)).distribution,
  };
}
