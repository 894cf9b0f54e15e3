import { enforceLimit } from '../graph/inputLimits.js';
import type { Service } from '../runs/service.js';
import type { GraphOrder } from '../store/graphOrders.js';
import type { GraphContent, GraphRecord, WholeGraph } from '../store/graphs.js';
import { unpackLabels } from '../store/packing.js';
import { required } from './ids.js';
import type { Limits } from './limits/limits.js';
import { createLoaders, type Loaders } from './loaders.js';

/** What all requests to one server share. */
export interface Api {
  readonly service: Service;
  readonly limits: Limits;
  readonly token: string | undefined;
}

/** What one operation's resolvers share. */
export class Context {
  readonly service: Service;
  private cachedLoaders: Loaders | undefined;
  private readonly graphs = new Map<number, Promise<GraphRecord>>();
  private itemCount = 0;

  constructor(
    readonly api: Api,
    /** This server's address as the client knows it, such as http://localhost:4000. */
    readonly origin: string,
    /** Aborts when the server stops, or the client's WebSocket closes. */
    readonly signal: AbortSignal,
  ) {
    this.service = api.service;
  }

  get loaders(): Loaders {
    return (this.cachedLoaders ??= createLoaders(this.service.db));
  }

  /** Forgets what was loaded, after a change to the store. */
  reload(): void {
    this.cachedLoaders = undefined;
    this.graphs.clear();
  }

  /** Spares the response from reading back a graph that has just been stored. */
  prime(graph: WholeGraph): void {
    this.graphs.set(graph.id, Promise.resolve(graph));
    this.loaders.content.prime(graph.id, graph);
    this.loaders.labels.prime(graph.id, { labels: unpackLabels(graph) });
  }

  /** Each event of a subscription is a response of its own. */
  startEvent(): void {
    this.reload();
    this.itemCount = 0;
  }

  /** A query's cost cannot foresee the sizes of graphs, so vertices and edges are counted as they are used. */
  private countItems(count: number): void {
    this.itemCount += count;
    enforceLimit(
      this.api.limits,
      'maxResponseItems',
      'The number of vertices and edges to go through',
      this.itemCount,
    );
  }

  /** DataLoader answers a repeated key a tick late, which would split the batches that follow from it. */
  graph(id: number): Promise<GraphRecord> {
    if (!this.graphs.has(id)) this.graphs.set(id, required('graph', id, this.loaders.graph.load(id)));
    return this.graphs.get(id)!;
  }

  async content(graphId: number): Promise<GraphContent> {
    const { vertexCount, edgeCount } = await this.graph(graphId);
    this.countItems(vertexCount + edgeCount);
    return required('graph', graphId, this.loaders.content.load(graphId));
  }

  async order(graphId: number): Promise<GraphOrder> {
    this.countItems((await this.graph(graphId)).vertexCount);
    return required('graph', graphId, this.loaders.order.load(graphId));
  }

  async labels(graphId: number): Promise<string[]> {
    this.countItems((await this.graph(graphId)).vertexCount);
    return (await required('graph', graphId, this.loaders.labels.load(graphId))).labels;
  }
}
