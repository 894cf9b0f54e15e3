import { namedColumns } from './edgeColumns.js';

/** What the comments at the top of an edge list say about it. */
export interface EdgeListComments {
  readonly namesColumns: boolean;
  readonly isDirected: boolean;
  /** The two columns number their vertices separately. */
  readonly isTwoMode: boolean;
  readonly statedEdges?: number;
}

/** Knows SNAP's "# Nodes: 7 Edges: 9", and KONECT's "% sym unweighted" above "% 9 7 7". */
export function edgeListComments(comments: readonly string[]): EdgeListComments {
  const konectKind = /^%\s*(sym|asym|bip)\s+\w+$/.exec(comments[0] ?? '')?.[1];
  const konectCount = konectKind && /^%\s*(\d+)\s+\d+\s+\d+$/.exec(comments[1] ?? '');
  const snapCount = comments.map((text) => /^#\s*Nodes:\s*\d+\s+Edges:\s*(\d+)/.exec(text)).find(Boolean);
  const count = konectCount || snapCount;
  return {
    namesColumns: comments.some((text) =>
      namedColumns(
        text
          .slice(1)
          .trim()
          .split(/[\s,;]+/, 2),
      ),
    ),
    isDirected: konectKind === 'asym' || comments.some((text) => /^#\s*Directed graph/.test(text)),
    isTwoMode: konectKind === 'bip',
    statedEdges: count ? Number(count[1]) : undefined,
  };
}
