import { components } from '../../src/graph/components.js';
import { Random } from '../../src/graph/random.js';
import { checkSolution } from '../../src/problems/checkSolution.js';
import { createInstance } from '../../src/problems/createInstance.js';
import { problemNames, problems } from '../../src/problems/problems.js';
import { runStrategy } from '../../src/solver/auto/runStrategy.js';
import { strategies } from '../../src/solver/auto/strategies.js';
import { Board } from '../../src/solver/board.js';
import { solve } from '../../src/solver/solve.js';
import { Seat } from '../../src/solver/team/seat.js';
import { bruteForceStrategy } from '../support/bruteForceStrategy.js';
import { exhaustiveOptimum } from '../support/exhaustive.js';
import { disjointUnion, randomGraph, referenceTable } from '../support/graphs.js';

/** Joins seats as a broadcast channel does: a seat hears only what is sent after it has joined. */
function createChannel(isDelivered = () => true) {
  const inboxes = [];
  const sent = [];
  function join(seat) {
    const inbox = [];
    inboxes.push(inbox);
    function send(message) {
      sent.push({ seat, ...message });
      for (const other of inboxes) if (other !== inbox && isDelivered()) other.push(structuredClone(message));
    }
    return { seat, send, receive: () => inbox.shift() };
  }
  return { join, sent };
}

/** One thread's run, to be advanced a step at a time. */
function createPlayer(team, problem, strategy, instance) {
  const board = new Board(problems[problem].direction, instance.graph.vertexCount);
  const seat = new Seat(team, board);
  const search = runStrategy(strategy, instance, board);
  function step() {
    const { done } = search.next();
    seat.exchange();
    return done;
  }
  return { board, step };
}

/** Helpers join, run and die at random, and some messages are lost. Returns the lead's board. */
function playAtRandom(random, problem, strategy, instance) {
  const loss = random.below(2) * 0.3;
  const { join } = createChannel(() => random.fraction() >= loss);
  const players = [0, 1].map((seat) => createPlayer(join(seat), problem, strategy, instance));
  for (let seat = 2; ;) {
    if (random.below(10) === 0 && seat < 6)
      players.push(createPlayer(join(seat++), problem, strategy, instance));
    const index = random.below(players.length);
    const done = players[index].step();
    if (done && index === 0) return players[0].board;
    if (index > 0 && (done || random.below(15) === 0)) players.splice(index, 1);
  }
}

function expectOptimum(problem, instance, board, optimum) {
  expect([board.bestSize, board.bound]).toEqual([optimum, optimum]);
  expect(checkSolution(problem, instance, board.best).valid).toBe(true);
}

test.each(problemNames)('the lead proves the optimum of %s whatever becomes of its helpers', (problem) => {
  const random = new Random(7);
  for (let round = 0; round < 25; round++) {
    const pieces = Array.from({ length: 1 + random.below(2) }, () => randomGraph(random, 6, 0.5));
    const instance = createInstance(problem, disjointUnion(pieces), 2);
    const board = playAtRandom(random, problem, bruteForceStrategy(problem), instance);
    expectOptimum(problem, instance, board, exhaustiveOptimum(problem, instance));
  }
});

test.each(problemNames)("AUTO's divisible engines for %s give the reference values in a team", (problem) => {
  const random = new Random(8);
  const { engines } = strategies[problem];
  const divisible = engines
    .filter((engine) => engine.divisible)
    .map((engine) => ({ ...engine, share: () => 1 }));
  const strategy = { ...strategies[problem], engines: divisible.length > 0 ? divisible : engines };
  for (const row of [...referenceTable('rare-graphs'), ...referenceTable('medium-graphs').slice(0, 12)]) {
    const instance = createInstance(problem, row.graph, row.capacities);
    const board = playAtRandom(random, problem, strategy, instance);
    expectOptimum(problem, instance, board, row[problems[problem].symbol]);
  }
});

describe('on one connected graph', () => {
  const problem = 'DOMINATION';
  const instance = { graph: randomGraph(new Random(9), 8, 0.5) };
  const optimum = exhaustiveOptimum(problem, instance);

  function recordingPlayer(team, engines = []) {
    const tasks = [];
    const strategy = bruteForceStrategy(problem, { taskCount: 40, onTask: (task) => tasks.push(task) });
    strategy.engines.push(...engines);
    return { tasks, ...createPlayer(team, problem, strategy, instance) };
  }

  test('two seats do half of the tasks each, and the lead counts the nodes of both', () => {
    expect(components(instance.graph)).toHaveLength(1);
    const { join } = createChannel();
    const [lead, helper] = [0, 1].map((seat) => recordingPlayer(join(seat)));
    while (!lead.step()) helper.step();
    expect(new Set([...lead.tasks, ...helper.tasks]).size).toBe(40);
    expect(Math.max(lead.tasks.length, helper.tasks.length)).toBeLessThanOrEqual(21);
    expect(lead.board.nodes).toBeGreaterThanOrEqual(40);
    expectOptimum(problem, instance, lead.board, optimum);
  });

  test('the lead is silent until a helper joins, and then tells it what is finished', () => {
    const { join, sent } = createChannel();
    const lead = recordingPlayer(join(0));
    while (lead.tasks.length < 30) lead.step();
    expect(sent).toEqual([]);
    const helper = recordingPlayer(join(1));
    lead.step();
    while (!helper.step());
    expect(Math.min(...helper.tasks)).toBeGreaterThanOrEqual(29);
    expect(lead.step() || lead.step()).toBe(true);
    expectOptimum(problem, instance, lead.board, optimum);
  });

  test('the lead does the task of a helper that died with it', () => {
    const { join } = createChannel();
    const [lead, helper] = [0, 1].map((seat) => recordingPlayer(join(seat)));
    helper.step();
    while (!lead.step());
    expect(lead.tasks).toHaveLength(40);
    expect(lead.tasks.at(-1)).toBe(helper.tasks[0]);
  });

  test('an engine that is not divisible runs in the lead alone, and shares no tasks or child boards', () => {
    const { join, sent } = createChannel();
    const seats = [];
    const solitary = (seat) => ({
      name: 'solitary',
      share: () => 1,
      *search(_, board) {
        seats.push(seat);
        yield;
        for (const task of board.tasks('own', 3)) board.child('own', 'minimize', 5).offer([task]);
      },
    });
    const [lead, helper] = [0, 1].map((seat) => recordingPlayer(join(seat), [solitary(seat)]));
    while (!lead.step()) helper.step();
    expect(seats).toEqual([0]);
    expect(JSON.stringify(sent)).not.toContain('own');
  });
});

test("solve takes a helper's solution and proof for its own", () => {
  const graph = randomGraph(new Random(10), 30, 0.3);
  const { join } = createChannel();
  const [leadTeam, helperTeam] = [join(0), join(1)];
  const problem = 'LOWER_IRREDUNDANCE';
  const { members } = solve(graph, { problem });
  solve(graph, { problem, team: helperTeam, startingSets: [members], knownBound: members.length });
  const result = solve(graph, { problem, team: leadTeam, timeLimitSeconds: 0 });
  expect(result).toMatchObject({ optimal: true, completed: true, upperBound: members.length });
});
