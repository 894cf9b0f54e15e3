/**
 * Undoes folds, last first. Each is three numbers: the middle vertex, the neighbour that came to stand for both,
 * and the other neighbour. A set with the merged vertex takes both neighbours; any other takes the middle.
 */
export function unfold(vertexCount: number, members: number[], folds: readonly number[]): number[] {
  const isMember = new Uint8Array(vertexCount);
  for (const v of members) isMember[v] = 1;
  for (let at = folds.length - 3; at >= 0; at -= 3) {
    const added = isMember[folds[at + 1]] ? folds[at + 2] : folds[at];
    isMember[added] = 1;
    members.push(added);
  }
  return members;
}
