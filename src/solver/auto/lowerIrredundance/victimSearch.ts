import { clearBit, hasBit, lowestBit, popCount, setBit } from '../../../graph/bitset.js';
import type { Graph } from '../../../graph/graph.js';
import type { Board } from '../../board.js';
import { CoverBound } from './coverBound.js';
import { PartialSet } from './partialSet.js';

const DOMINATOR = 0;
const VICTIM = 1;
const FATE = 2;

/** Depth-first search for a maximal irredundant set that beats the board's best. */
export class VictimSearch {
  private readonly set: PartialSet;
  private readonly bound: CoverBound;
  private level = 0;
  private readonly question: Uint8Array;
  private readonly subject: Int32Array;
  private readonly sizeAt: Int32Array;
  private readonly lastAnswer: Int32Array;
  private readonly answers: Int32Array;
  private readonly tried: Int32Array;
  private readonly blocked: Int32Array;
  private readonly scratch: Int32Array;

  constructor(
    graph: Graph,
    private readonly board: Board,
  ) {
    const levels = 3 * graph.vertexCount + 3;
    this.set = new PartialSet(graph, levels);
    this.bound = new CoverBound(this.set);
    this.question = new Uint8Array(levels);
    this.subject = new Int32Array(levels);
    this.sizeAt = new Int32Array(levels);
    this.lastAnswer = new Int32Array(levels);
    this.answers = new Int32Array(levels * this.set.words);
    this.tried = new Int32Array(levels * this.set.words);
    this.blocked = new Int32Array(this.set.words);
    this.scratch = new Int32Array(this.set.words);
  }

  begin(dominated: Iterable<number>, undominated: number | undefined): void {
    const { set } = this;
    set.copyLevel(0, 0);
    for (const vertex of dominated) setBit(set.needed, set.top, vertex);
    if (undominated !== undefined) set.leaveUndominated(undominated);
    this.level = 0;
    this.enter();
  }

  /** Visits up to so many nodes. False once the search has ended. */
  advance(nodeLimit: number): boolean {
    let nodes = 0;
    for (; nodes < nodeLimit && this.level > 0; nodes++) {
      if (this.takeNextAnswer()) this.enter();
      else this.level--;
    }
    this.board.countNodes(nodes);
    return this.level > 0;
  }

  private takeNextAnswer(): boolean {
    const { set, level, answers, tried } = this;
    const { words } = set;
    const at = level * words;
    const question = this.question[level];
    const subject = this.subject[level];
    const last = this.lastAnswer[level];
    if (question === FATE) {
      if (last === 1) return false;
      set.copyLevel(level, this.sizeAt[level]);
      if (++this.lastAnswer[level] === 0) setBit(set.needed, set.top, subject);
      else set.leaveUndominated(subject);
      return true;
    }
    if (last >= 0 && question === DOMINATOR) clearBit(set.candidates, at, last);
    if (last >= 0 && question === VICTIM) {
      setBit(set.sparedBy, last * words, subject);
      setBit(tried, at, last);
    }
    let word = 0;
    while (word < words && answers[at + word] === 0) word++;
    if (word === words) {
      for (let i = 0; i < words; i++) {
        for (; tried[at + i] !== 0; tried[at + i] &= tried[at + i] - 1) {
          clearBit(set.sparedBy, (i * 32 + lowestBit(tried[at + i])) * words, subject);
        }
      }
      return false;
    }
    const answer = (this.lastAnswer[level] = word * 32 + lowestBit(answers[at + word]));
    clearBit(answers, at, answer);
    set.copyLevel(level, this.sizeAt[level]);
    if (hasBit(set.candidates, at, answer)) set.add(answer);
    if (question === VICTIM) set.makeVictim(answer, subject);
    return true;
  }

  private enter(): void {
    const { set, bound, blocked } = this;
    const { words, top, closed } = set;
    const budget = this.board.bestSize - 1 - set.size;
    if (budget < 0 || !set.findBlocked(blocked, this.scratch) || !bound.allows(budget)) return;
    let threat = -1;
    let fewest = set.vertexCount + 1;
    let undecided = -1;
    for (let word = 0; word < words; word++) {
      for (let rest = set.threats[top + word] & ~blocked[word]; rest !== 0; rest &= rest - 1) {
        const vertex = word * 32 + lowestBit(rest);
        let count = 0;
        for (let i = 0; i < words; i++) {
          count += popCount(closed[vertex * words + i] & (set.open[top + i] | set.privates[top + i]));
        }
        if (count < fewest) [threat, fewest] = [vertex, count];
      }
      const free = set.open[top + word] & ~set.needed[top + word];
      if (free !== 0) undecided = word * 32 + lowestBit(free);
    }
    if (threat >= 0 && bound.scarcestCount > 1 && (bound.scarcest < 0 || budget > 2)) {
      this.ask(VICTIM, threat);
      for (let v = 0; v < set.vertexCount; v++) {
        if (!hasBit(set.candidates, top, v)) continue;
        if (budget > 0) this.offerVictim(v, threat, set.open);
      }
      for (let index = 0; index < set.size; index++)
        this.offerVictim(set.members[index], threat, set.privates);
    } else if (bound.scarcest >= 0) {
      this.ask(DOMINATOR, bound.scarcest);
      for (let i = 0; i < words; i++) {
        this.answers[top + i] = closed[bound.scarcest * words + i] & set.candidates[top + i];
      }
    } else if (undecided >= 0) this.ask(FATE, undecided);
    else this.board.offer(set.members.subarray(0, set.size));
  }

  private offerVictim(victim: number, threat: number, privates: Int32Array): void {
    const { words, top, closed, sparedBy } = this.set;
    let common = 0;
    for (let i = 0; i < words; i++) {
      common |= closed[victim * words + i] & closed[threat * words + i] & privates[top + i];
    }
    if (common !== 0 && !hasBit(sparedBy, victim * words, threat)) setBit(this.answers, top, victim);
  }

  private ask(question: number, subject: number): void {
    const level = ++this.level;
    this.question[level] = question;
    this.subject[level] = subject;
    this.sizeAt[level] = this.set.size;
    this.lastAnswer[level] = -1;
  }
}
