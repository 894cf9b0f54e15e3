import { clearBit, hasBit, lowestBit, setBit } from '../../../../graph/bitset.js';
import type { Graph } from '../../../../graph/graph.js';
import type { Board } from '../../../board.js';
import { CoverBound } from './coverBound.js';
import { CreditBound } from './creditBound.js';
import { PartialSet } from './partialSet.js';
import { DOMINATOR, FATE, NONE, Questioner, VICTIM } from './questioner.js';

// A member is the victim of a vertex that dominates all its private vertices. An irredundant set is maximal
// exactly when every vertex that is undominated, or next to an undominated one, has a victim (Cockayne, Grobler,
// Hedetniemi and McRae, "What makes an irredundant set maximal?"). A victim needs second dominators for all the
// rest of its neighbourhood, so naming victims early soon asks for more members than the budget has.

const LEAST_BUDGET_FOR_CREDIT = 3;

/** Depth-first search for a maximal irredundant set that beats the board's best. */
export class VictimSearch {
  private readonly set: PartialSet;
  private readonly coverBound: CoverBound;
  private readonly creditBound: CreditBound | undefined;
  private readonly questioner: Questioner;

  private level = 0;
  private readonly question: Uint8Array;
  private readonly subject: Int32Array;
  private readonly sizeAt: Int32Array;
  private readonly lastAnswer: Int32Array;
  /** Bitsets by level: the answers still to try, and the victims already tried. */
  private readonly answers: Int32Array;
  private readonly spared: Int32Array;

  constructor(
    graph: Graph,
    private readonly board: Board,
    usesCredit: boolean,
  ) {
    // On the way down, a vertex joins, gets a victim and has its fate decided, each once at most.
    const levels = 3 * graph.vertexCount + 2;
    this.set = new PartialSet(graph, levels);
    this.coverBound = new CoverBound(this.set);
    this.creditBound = usesCredit ? new CreditBound(graph, this.set, levels) : undefined;
    this.questioner = new Questioner(this.set);
    this.question = new Uint8Array(levels);
    this.subject = new Int32Array(levels);
    this.sizeAt = new Int32Array(levels);
    this.lastAnswer = new Int32Array(levels);
    this.answers = new Int32Array(levels * this.set.words);
    this.spared = new Int32Array(levels * this.set.words);
  }

  /** Starts on the sets that dominate these vertices and leave that one, if any, undominated. */
  begin(dominated: Iterable<number>, undominated: number | undefined): void {
    this.set.copyLevel(0, 0);
    for (const vertex of dominated) this.set.demandDominated(vertex);
    if (undominated !== undefined) this.set.leaveUndominated(undominated);
    this.enter();
  }

  /** Takes up to so many steps. False once the search has ended. */
  advance(steps: number): boolean {
    let nodes = 0;
    for (; steps > 0 && this.level > 0; steps--) {
      if (this.question[this.level] === FATE ? this.tryNextFate() : this.tryNextVertex()) {
        this.enter();
        nodes++;
      } else this.level--;
    }
    this.board.countNodes(nodes);
    return this.level > 0;
  }

  /** Judges the level just made. It is kept, with a question, if it may hold a better set. */
  private enter(): void {
    const { set, questioner, board } = this;
    const budget = board.bestSize - 1 - set.size;
    if (budget < 0 || !this.coverBound.allows(budget) || !set.findBlocked()) return;
    if (budget === 0) {
      if (set.isMaximal()) board.offer(set.members.subarray(0, set.size));
      return;
    }
    const level = this.level + 1;
    const credit = budget >= LEAST_BUDGET_FOR_CREDIT ? this.creditBound : undefined;
    if (credit && !credit.allows(budget, level)) return;
    const question = questioner.choose(budget, credit);
    if (question === NONE) return board.offer(set.members.subarray(0, set.size));
    if (question === DOMINATOR) questioner.listDominators(this.answers);
    if (question === VICTIM) questioner.listVictims(this.answers, budget, credit);
    this.level = level;
    this.question[level] = question;
    this.subject[level] = questioner.subject;
    this.sizeAt[level] = set.size;
    this.lastAnswer[level] = -1;
  }

  private tryNextFate(): boolean {
    const { set, level } = this;
    const answer = ++this.lastAnswer[level];
    if (answer > 1) return false;
    set.copyLevel(level, this.sizeAt[level]);
    if (answer === 0) set.demandDominated(this.subject[level]);
    else set.leaveUndominated(this.subject[level]);
    return true;
  }

  private tryNextVertex(): boolean {
    const { set, level, answers } = this;
    const at = level * set.words;
    if (this.lastAnswer[level] >= 0) this.ruleOut(this.lastAnswer[level]);
    let word = 0;
    while (word < set.words && answers[at + word] === 0) word++;
    if (word === set.words) {
      this.releaseSpared();
      return false;
    }
    const answer = (this.lastAnswer[level] = word * 32 + lowestBit(answers[at + word]));
    clearBit(answers, at, answer);
    set.copyLevel(level, this.sizeAt[level]);
    if (hasBit(set.candidates, at, answer)) set.add(answer);
    if (this.question[level] === VICTIM) set.makeVictim(answer, this.subject[level]);
    return true;
  }

  /** Later branches assume that earlier answers are false, so that no set is met twice. */
  private ruleOut(answer: number): void {
    const { set, level } = this;
    if (this.question[level] === DOMINATOR) return clearBit(set.candidates, level * set.words, answer);
    setBit(set.sparedBy, answer * set.words, this.subject[level]);
    setBit(this.spared, level * set.words, answer);
  }

  private releaseSpared(): void {
    const { words, sparedBy } = this.set;
    const { level, spared } = this;
    for (let word = 0; word < words; word++) {
      for (let rest = spared[level * words + word]; rest !== 0; rest &= rest - 1) {
        clearBit(sparedBy, (word * 32 + lowestBit(rest)) * words, this.subject[level]);
      }
      spared[level * words + word] = 0;
    }
  }
}
