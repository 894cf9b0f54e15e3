import type { Direction } from '../../problems/problem.js';
import type { Board } from '../board.js';
import { SharedBoard } from './sharedBoard.js';
import type { BoardNews, Team } from './team.js';

/** One thread's place in a team. It links the run's board, and all the boards below it, to the other threads'. */
export class Seat {
  readonly number: number;
  private readonly sharedBoards = new Map<string, SharedBoard>();
  private readonly unsettled = new Set<SharedBoard>();
  /** Most runs end before any help comes, so the lead sends nothing until it has heard from a helper. */
  private hasCompany: boolean;
  private nodesSent = 0;

  constructor(
    private readonly team: Team,
    private readonly root: Board,
  ) {
    this.number = team.seat;
    this.hasCompany = team.seat > 0;
    this.sharedBoard('', root.direction).attach(root);
    if (team.seat > 0) team.send({ kind: 'joined' });
  }

  /** Takes in what the others have found and tells them what is new. For the pauses of the search. */
  exchange(): void {
    this.readMessages();
    for (const shared of this.unsettled) {
      this.unsettled.delete(shared);
      shared.settle();
    }
  }

  /** Changes no board, so it is safe in the middle of a step. */
  readMessages(): void {
    for (let message = this.team.receive(); message; message = this.team.receive()) {
      if (message.kind === 'board') this.sharedBoard(message.path, message.direction).receive(message);
      if (this.number > 0) continue;
      if (message.kind === 'board') this.root.countNodes(message.nodes ?? 0);
      if (this.hasCompany && message.kind !== 'joined') continue;
      this.hasCompany = true;
      for (const shared of this.sharedBoards.values()) shared.sendEverything();
    }
  }

  send(news: BoardNews): void {
    if (!this.hasCompany) return;
    this.team.send(this.number > 0 ? { ...news, nodes: this.root.nodes - this.nodesSent } : news);
    this.nodesSent = this.root.nodes;
  }

  sharedBoard(path: string, direction: Direction): SharedBoard {
    if (!this.sharedBoards.has(path)) this.sharedBoards.set(path, new SharedBoard(this, path, direction));
    return this.sharedBoards.get(path)!;
  }

  settleSoon(shared: SharedBoard): void {
    this.unsettled.add(shared);
  }
}
