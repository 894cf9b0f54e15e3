import type { InputLimits } from '../graph/inputLimits.js';
import { NO_CAPACITY, type LabelledGraph } from '../graph/labelledGraph.js';
import { checkLabel } from './text/checkLabel.js';
import { parseCapacity } from './text/numbers.js';

/** The attributes that mean something to us, in any letter case: label, name and capacity. */
export class VertexAttributes {
  private readonly labels = new Map<number, string>();
  private readonly names = new Map<number, string>();
  private readonly givenCapacities = new Map<number, number>();

  constructor(private readonly limits: InputLimits) {}

  static isKept(attribute: string): boolean {
    return /^(label|name|capacity)$/i.test(attribute);
  }

  set(vertex: number, attribute: string, value: string, line?: number): void {
    const kind = attribute.toLowerCase();
    if (kind === 'label') this.labels.set(vertex, value);
    else if (kind === 'name') this.names.set(vertex, value);
    else if (kind === 'capacity') {
      const capacity = parseCapacity(value, line);
      if (capacity !== undefined) this.givenCapacities.set(vertex, capacity);
    }
  }

  /** The labels, or else the names, if every vertex has one and no two are equal; otherwise the ids. */
  chooseLabels(ids: readonly string[], warn: (warning: string) => void): readonly string[] {
    const passedOver: string[] = [];
    for (const given of [this.labels, this.names]) {
      if (given.size === 0) continue;
      const labels = ids.map((_, vertex) => given.get(vertex) ?? '');
      const isMissing = (label: string, vertex: number): boolean => label === '' && ids[vertex] !== '';
      if (labels.some(isMissing)) {
        const saysMore = labels.some((label, vertex) => label !== '' && label !== ids[vertex]);
        if (saysMore) passedOver.push('only some have a label');
        continue;
      }
      for (const label of labels) checkLabel(label, this.limits);
      if (new Set(labels).size === labels.length) return labels;
      passedOver.push('some have equal labels');
    }
    if (passedOver.length > 0) warn(`The vertices are called by their ids, because ${passedOver[0]}.`);
    return ids;
  }

  capacities(vertexCount: number): Int32Array | undefined {
    if (this.givenCapacities.size === 0) return undefined;
    const capacities = new Int32Array(vertexCount).fill(NO_CAPACITY);
    for (const [vertex, capacity] of this.givenCapacities) capacities[vertex] = capacity;
    return capacities;
  }
}

/** For writers: a vertex's capacity, if it has one. */
export function capacityOf({ capacities }: LabelledGraph, vertex: number): number | undefined {
  return capacities?.[vertex] === NO_CAPACITY ? undefined : capacities?.[vertex];
}
