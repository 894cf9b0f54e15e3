import type { Instance } from '../../../problems/problem.js';
import type { Board, Search } from '../../board.js';
import type { Engine, Strategy } from '../engine.js';
import { MAX_COLUMNS } from '../linear/branchAndCut.js';
import { bitsetSearch } from './bitsetSearch.js';
import { type Cover, coverOf } from './cover.js';
import { cutSearch } from './cutSearch.js';
import { greedyCover } from './greedyCover.js';
import { localSearch } from './localSearch.js';
import { packingBound } from './packingBound.js';
import { priceSearch } from './priceSearch.js';
import { reduce } from './reduce.js';
import { tableSearch } from './tableSearch.js';

/** Above this size a proof is rare, and the local search needs long to settle. */
const HUGE_VERTICES = 10_000;
const MAX_BITSET_VERTICES = 4096;
/** The provers' shares of time, by how many candidates of average size it would take to add up to all the demands. */
const SHARES = [
  { maxSpread: 4, bitsets: 1, prices: 0.2, cuts: 0, tables: 0 },
  { maxSpread: 7, bitsets: 0.7, prices: 1, cuts: 0, tables: 0.1 },
  { maxSpread: 20, bitsets: 0, prices: 1, cuts: 0, tables: 0.4 },
  { maxSpread: Infinity, bitsets: 0, prices: 0.4, cuts: 1.2, tables: 1 },
];

/** Domination and independent domination are one set cover, without conflicts and with them. */
export function coverStrategy(independent: boolean): Strategy {
  const covers = new WeakMap<Instance, Cover>();
  function cover(instance: Instance): Cover {
    if (!covers.has(instance)) covers.set(instance, coverOf(instance, independent));
    return covers.get(instance)!;
  }
  const onCover = (search: (cover: Cover, board: Board) => Search) => (instance: Instance, board: Board) =>
    search(cover(instance), board);

  function shares(instance: Instance): (typeof SHARES)[number] {
    const { demands, candidates, demandsOf } = cover(instance);
    const spread = (demands.length * candidates.length) / demandsOf.items.length;
    return SHARES.find(({ maxSpread }) => spread <= maxSpread) ?? SHARES[0];
  }

  const cuts: Engine = {
    name: 'cut search',
    share: (instance) => (cover(instance).candidates.length > MAX_COLUMNS ? 0 : shares(instance).cuts),
    divisible: true,
    search: onCover(cutSearch),
  };

  return {
    reduce: (instance) => reduce(instance, independent),
    start(instance, board) {
      board.offer(greedyCover(cover(instance)));
      board.prove(packingBound(cover(instance)));
    },
    engines: [
      {
        name: 'local search',
        share: ({ graph }) => (graph.vertexCount > HUGE_VERTICES ? 2 : 0.6),
        search: onCover(localSearch),
      },
      {
        name: 'bitset search',
        share: (instance) =>
          instance.graph.vertexCount > MAX_BITSET_VERTICES ? 0 : shares(instance).bitsets,
        divisible: true,
        search: onCover(bitsetSearch),
      },
      {
        name: 'price search',
        share: (instance) => shares(instance).prices,
        divisible: true,
        search: onCover(priceSearch),
      },
      ...(independent ? [] : [cuts]),
      {
        name: 'tables',
        share: (instance) => shares(instance).tables,
        search: (instance, board) => tableSearch(instance, cover(instance), independent, board),
      },
    ],
  };
}
