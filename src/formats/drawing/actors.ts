import { type Graph, neighbors } from '../../graph/graph.js';

export interface SolutionPicture {
  readonly graph: Graph;
  readonly labels: readonly string[];
  readonly capacities?: Int32Array;
  readonly members: Iterable<number>;
  /** For each vertex its server or dominator, or for each member its private neighbour. Else -1. */
  readonly witness: ArrayLike<number>;
  readonly witnessKind: 'assignment' | 'dominator' | 'privateNeighbor';
  readonly title: string;
}

export type Role =
  'member' | 'selfPrivateMember' | 'served' | 'privateNeighbor' | 'dominated' | 'undominated';

/** What there is to say about one vertex. */
export interface Actor {
  readonly label: string;
  readonly role: Role;
  /** The member whose colour it wears, or -1. If that is another vertex, an arrow comes from there. */
  readonly owner: number;
  readonly load?: { readonly used: number; readonly capacity: number };
}

export function castActors(picture: SolutionPicture): Actor[] {
  const { graph, labels, capacities, witness, witnessKind } = picture;
  const members = new Set(picture.members);
  const showsPrivacy = witnessKind === 'privateNeighbor';
  const owners = new Int32Array(graph.vertexCount).fill(-1);
  const used = new Int32Array(graph.vertexCount);
  for (let v = 0; v < graph.vertexCount; v++) {
    if (witness[v] < 0) continue;
    const [member, other] = showsPrivacy ? [v, witness[v]] : [witness[v], v];
    owners[other] = member;
    if (other !== member) used[member]++;
  }

  return labels.map((label, v): Actor => {
    if (members.has(v)) {
      const role = showsPrivacy && owners[v] === v ? 'selfPrivateMember' : 'member';
      const hasLoad = witnessKind === 'assignment' && capacities;
      return {
        label,
        role,
        owner: v,
        load: hasLoad ? { used: used[v], capacity: capacities[v] } : undefined,
      };
    }
    if (owners[v] >= 0) return { label, role: showsPrivacy ? 'privateNeighbor' : 'served', owner: owners[v] };
    const isDominated = neighbors(graph, v).some((neighbor) => members.has(neighbor));
    return { label, role: isDominated ? 'dominated' : 'undominated', owner: -1 };
  });
}
