// The 0-1 model of each problem that a user of a general solver would write. Variable v selects vertex v, and
// the objective is the sum of those variables.

class Model {
  /** Each has `terms` as [coefficient, variable], a `relation` and a `limit`. */
  rows = [];
  #numbers = new Map();

  constructor({ vertexCount, edges }) {
    this.size = vertexCount;
    this.vertices = Array.from({ length: vertexCount }, (_, v) => v);
    this.closed = this.vertices.map((v) => [v]);
    for (const [u, v] of edges) {
      this.closed[u].push(v);
      this.closed[v].push(u);
    }
  }

  variable(...name) {
    const key = name.join();
    if (!this.#numbers.has(key)) this.#numbers.set(key, this.size++);
    return this.#numbers.get(key);
  }

  /** The sum of `variables`, with the `other` terms, stands in `relation` to `limit`. */
  row(variables, other, relation, limit) {
    this.rows.push({ terms: [...variables.map((variable) => [1, variable]), ...other], relation, limit });
  }

  /** One of `yes` is true, or one of `no` is false. */
  clause(yes, no = []) {
    this.row(
      yes,
      no.map((variable) => [-1, variable]),
      '>=',
      1 - no.length,
    );
  }
}

function dominating(model) {
  for (const neighborhood of model.closed) model.clause(neighborhood);
}

function independent(model, { edges }) {
  for (const edge of edges) model.clause([], edge);
}

function withinCapacities(model, { capacities }) {
  const serves = (member, client) => model.variable('serves', member, client);
  for (const v of model.vertices) {
    const neighbors = model.closed[v].slice(1);
    model.row([v, ...neighbors.map((u) => serves(u, v))], [], '=', 1);
    if (neighbors.length === 0) continue;
    model.row(
      neighbors.map((u) => serves(v, u)),
      [[-Math.min(capacities[v], neighbors.length), v]],
      '<=',
      0,
    );
    for (const u of neighbors) model.clause([v], [serves(v, u)]);
  }
}

/** Members and private vertices are paired off, and a member next to a private vertex is its partner. */
function irredundant(model) {
  const pair = (member, vertex) => model.variable('pair', member, vertex);
  const isPrivate = (vertex) => model.variable('private', vertex);
  for (const v of model.vertices) {
    model.row(
      model.closed[v].map((p) => pair(v, p)),
      [[-1, v]],
      '=',
      0,
    );
    model.row(
      model.closed[v].map((u) => pair(u, v)),
      [[-1, isPrivate(v)]],
      '=',
      0,
    );
    for (const p of model.closed[v]) model.clause([pair(v, p)], [v, isPrivate(p)]);
  }
}

/** Clauses only, so that a SAT solver can take it too. */
function maximalIrredundant(model) {
  const { closed } = model;
  const privateTo = (member, vertex) => model.variable('private', member, vertex);
  const ruins = (vertex, member) => model.variable('ruins', vertex, member);
  for (const v of model.vertices) {
    for (const p of closed[v]) {
      const rivals = closed[p].filter((u) => u !== v);
      model.clause([v], [privateTo(v, p)]);
      for (const rival of rivals) model.clause([], [privateTo(v, p), rival]);
      model.clause([privateTo(v, p), ...rivals], [v]);
    }
    model.clause(
      closed[v].map((p) => privateTo(v, p)),
      [v],
    );

    // If v would dominate something new, it must take all the private vertices of some member.
    const near = [...new Set(closed[v].flatMap((u) => closed[u]))].filter((u) => u !== v);
    for (const member of near) {
      model.clause([member], [ruins(v, member)]);
      for (const p of closed[member]) {
        if (!closed[v].includes(p)) model.clause([], [ruins(v, member), privateTo(member, p)]);
      }
    }
    const blocked = model.variable('blocked', v);
    model.clause(
      near.map((member) => ruins(v, member)),
      [blocked],
    );
    for (const u of closed[v]) model.clause([blocked, ...closed[u]]);
  }
}

const conditions = {
  LOWER_IRREDUNDANCE: [maximalIrredundant],
  DOMINATION: [dominating],
  INDEPENDENT_DOMINATION: [dominating, independent],
  INDEPENDENCE: [independent],
  UPPER_DOMINATION: [dominating, irredundant],
  UPPER_IRREDUNDANCE: [irredundant],
  CAPACITATED_DOMINATION: [withinCapacities],
};

export function buildModel(instance) {
  const model = new Model(instance);
  for (const addCondition of conditions[instance.problem]) addCondition(model, instance);
  return model;
}
