import { lowestBit } from '../../../graph/bitset.js';
import { withRoom } from '../withRoom.js';

const MAX_BYTES = 2 ** 26;

/** For each step of a sweep, the nogoods: facts, in rising order, under which at most so many members follow. */
export class NogoodStore {
  /** Words looked at. */
  work = 0;
  /** By falling bound, since a weaker claim rests on fewer facts. */
  private readonly shelves: Shelf[][];
  private readonly falseColumns: Int32Array;
  private bytes = 0;

  constructor(
    stepCount: number,
    /** A fact holds where this is positive. */
    private readonly holds: Int32Array,
  ) {
    this.shelves = Array.from({ length: stepCount }, () => []);
    this.falseColumns = new Int32Array(holds.length);
  }

  get isFull(): boolean {
    return this.bytes > MAX_BYTES;
  }

  add(step: number, facts: number[], count: number, bound: number): void {
    const shelves = this.shelves[step];
    let place = 0;
    while (place < shelves.length && shelves[place].bound > bound) place++;
    if (place === shelves.length || shelves[place].bound < bound) shelves.splice(place, 0, new Shelf(bound));
    const shelf = shelves[place];
    this.bytes -= shelf.table.byteLength;
    shelf.add(facts, count);
    this.bytes += shelf.table.byteLength;
  }

  /** Finds a nogood that holds and allows fewer than `wanted`. Writes its facts, and returns their count or -1. */
  find(step: number, wanted: number, facts: number[]): number {
    const shelves = this.shelves[step];
    for (let place = 0; place < shelves.length; place++) {
      const shelf = shelves[place];
      const row = shelf.bound < wanted ? this.findRow(shelf) : -1;
      if (row >= 0) return shelf.read(row, facts);
    }
    return -1;
  }

  /** Strikes out 32 nogoods at a time, by the facts that do not hold. */
  private findRow({ columns, table, rowCount }: Shelf): number {
    const { holds, falseColumns } = this;
    const width = columns.length;
    let falseCount = 0;
    for (let column = 0; column < width; column++) {
      falseColumns[falseCount] = column;
      falseCount += (holds[columns[column]] - 1) >>> 31;
    }
    this.work += width + (rowCount >> 2);
    for (let first = 0, block = 0; first < rowCount; first += 32, block += width) {
      let struck = rowCount - first < 32 ? -1 << (rowCount - first) : 0;
      let at = 0;
      for (; at + 3 < falseCount && struck !== -1; at += 4) {
        struck |= table[block + falseColumns[at]] | table[block + falseColumns[at + 1]];
        struck |= table[block + falseColumns[at + 2]] | table[block + falseColumns[at + 3]];
      }
      for (; at < falseCount && struck !== -1; at++) struck |= table[block + falseColumns[at]];
      if (struck !== -1) return first + lowestBit(~struck);
    }
    return -1;
  }
}

/** The nogoods of one step and one bound. Each block of 32 has a word for each fact that any of them names. */
class Shelf {
  readonly columns: number[] = [];
  table = new Int32Array(0);
  rowCount = 0;

  constructor(readonly bound: number) {}

  add(facts: number[], count: number): void {
    const { columns } = this;
    if (this.lacksColumn(facts, count)) this.widen(facts.slice(0, count));
    const block = (this.rowCount >> 5) * columns.length;
    const table = (this.table = withRoom(this.table, block + columns.length));
    for (let at = 0, column = 0; at < count; at++) {
      while (columns[column] < facts[at]) column++;
      table[block + column] |= 1 << this.rowCount;
    }
    this.rowCount++;
  }

  read(row: number, facts: number[]): number {
    const { columns, table } = this;
    const block = (row >> 5) * columns.length;
    let count = 0;
    for (let column = 0; column < columns.length; column++) {
      if (table[block + column] & (1 << row)) facts[count++] = columns[column];
    }
    return count;
  }

  private lacksColumn(facts: number[], count: number): boolean {
    const { columns } = this;
    let matched = 0;
    for (let column = 0; column < columns.length && matched < count; column++) {
      if (columns[column] === facts[matched]) matched++;
    }
    return matched < count;
  }

  private widen(facts: number[]): void {
    const { columns, table: oldTable } = this;
    const oldColumns = [...columns];
    for (const fact of facts) if (!oldColumns.includes(fact)) columns.push(fact);
    columns.sort((first, second) => first - second);
    const blockCount = (this.rowCount + 31) >> 5;
    this.table = new Int32Array((blockCount + 1) * columns.length);
    for (let old = 0, column = 0; old < oldColumns.length; old++) {
      while (columns[column] < oldColumns[old]) column++;
      for (let block = 0; block < blockCount; block++) {
        this.table[block * columns.length + column] = oldTable[block * oldColumns.length + old];
      }
    }
  }
}
