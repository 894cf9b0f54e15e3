import type { Blueprint } from './blueprint.js';
import { boardGraph, type Piece, pieces } from './boardGraph.js';
import {
  complete,
  completeBipartite,
  cycle,
  generalizedPetersen,
  hypercube,
  moebiusLadder,
  mycielski,
  path,
  wheel,
} from './classicGraphs.js';
import { kneser } from './kneser.js';
import { gnp, randomRegular, randomTree, unitDisk } from './randomGraphs.js';

export interface Parameter {
  readonly name: string;
  readonly least: number;
  readonly most?: number;
  readonly isWhole: boolean;
  readonly isOptional?: boolean;
}

export interface Family {
  readonly parameters: readonly Parameter[];
  /** Throws a user error if the values do not fit together. */
  readonly plan: (...values: number[]) => Blueprint;
}

const whole = (name: string, least = 1): Parameter => ({ name, least, isWhole: true });
const fraction = (name: string): Parameter => ({ name, least: 0, most: 1, isWhole: false });
const seed: Parameter = { ...whole('seed', 0), most: 2 ** 32 - 1, isOptional: true };

const family = (plan: Family['plan'], ...parameters: Parameter[]): Family => ({ plan, parameters });
const board = (piece: Piece, leastSide = 1): Family => ({
  plan: (rows, columns) => boardGraph(piece, rows, columns),
  parameters: [whole('rows', leastSide), { ...whole('columns', leastSide), isOptional: true }],
});

export const families: Readonly<Record<string, Family>> = {
  path: family(path, whole('n')),
  cycle: family(cycle, whole('n', 3)),
  complete: family(complete, whole('n')),
  completeBipartite: family(completeBipartite, whole('left'), whole('right')),
  star: family((leaves) => completeBipartite(1, leaves), whole('leaves')),
  wheel: family(wheel, whole('n', 4)),
  hypercube: family(hypercube, whole('dimension')),
  petersen: family(() => generalizedPetersen(5, 2)),
  generalizedPetersen: family(generalizedPetersen, whole('n', 3), whole('k')),
  kneser: family(kneser, whole('n', 2), whole('k')),
  mycielski: family(mycielski, whole('k')),
  moebiusLadder: family(moebiusLadder, whole('rungs', 2)),
  grid: board(pieces.grid),
  torus: board(pieces.torus, 3),
  queen: board(pieces.queen),
  king: board(pieces.king),
  rook: board(pieces.rook),
  bishop: board(pieces.bishop),
  knight: board(pieces.knight),
  gnp: family(gnp, whole('n'), fraction('p'), seed),
  regular: family(randomRegular, whole('n'), whole('degree', 0), seed),
  tree: family(randomTree, whole('n'), seed),
  unitDisk: family(unitDisk, whole('n'), fraction('radius'), seed),
};
