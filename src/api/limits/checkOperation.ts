import {
  type DocumentNode,
  type FieldNode,
  Kind,
  type OperationDefinitionNode,
  type SelectionSetNode,
  valueFromASTUntyped,
} from 'graphql';
import { enforceLimit } from '../../graph/inputLimits.js';
import { DEFAULT_PAGE_SIZE } from '../paging.js';
import type { Limits } from './limits.js';

/** Other fields cost 1. */
const fieldCosts = new Map([
  ['svg', 2000],
  ['__schema', 2000],
  ['solve', 500],
  ['createGraph', 500],
  ['startSweep', 500],
  ['extendSweep', 500],
  ['verify', 500],
  ['export', 50],
  ['totalCount', 10],
  ['distribution', 10],
]);

const pagedFields = ['graphs', 'runs', 'sweeps'];

interface Size {
  readonly depth: number;
  /** Paid once. */
  readonly cost: number;
  /** Paid for each row, where the selection is that of a page. */
  readonly rowCost: number;
}

/** Refuses a valid operation that is too deep or too costly. What is under a page's `nodes` counts once for each row. */
export function checkOperation(
  document: DocumentNode,
  operation: OperationDefinitionNode,
  given: Readonly<Record<string, unknown>> | null | undefined,
  limits: Limits,
): void {
  const defaults = (operation.variableDefinitions ?? []).map(({ variable, defaultValue }) => [
    variable.name.value,
    defaultValue && valueFromASTUntyped(defaultValue),
  ]);
  const variables = { ...Object.fromEntries(defaults), ...given } as Record<string, unknown>;
  const fragments = new Map(
    document.definitions.flatMap((node) =>
      node.kind === Kind.FRAGMENT_DEFINITION ? [[node.name.value, node]] : [],
    ),
  );
  // Fragments that each spread the next twice would otherwise take exponential time to measure.
  const measured = new Map<SelectionSetNode, Size>();

  function pageSize(field: FieldNode): number {
    const argument = field.arguments?.find(({ name }) => name.value === 'first');
    const size = argument && valueFromASTUntyped(argument.value, variables);
    if (typeof size !== 'number') return DEFAULT_PAGE_SIZE;
    enforceLimit(limits, 'maxPageSize', 'The page size', size);
    return Math.max(size, 0);
  }

  function measureField(field: FieldNode): Size {
    const name = field.name.value;
    const inner = field.selectionSet ? measure(field.selectionSet) : { depth: 0, cost: 0, rowCost: 0 };
    const rows = pagedFields.includes(name) ? pageSize(field) : 1;
    const cost = (fieldCosts.get(name) ?? 1) + inner.cost + rows * inner.rowCost;
    // Introspection is deep by nature, and validation has its own rule against its cycles.
    const depth = name.startsWith('__') ? 1 : 1 + inner.depth;
    return name === 'nodes' ? { depth, cost: 0, rowCost: cost } : { depth, cost, rowCost: 0 };
  }

  function measure(set: SelectionSetNode): Size {
    if (measured.has(set)) return measured.get(set)!;
    const size = { depth: 0, cost: 0, rowCost: 0 };
    for (const selection of set.selections) {
      const part =
        selection.kind === Kind.FIELD
          ? measureField(selection)
          : measure(
              (selection.kind === Kind.FRAGMENT_SPREAD ? fragments.get(selection.name.value)! : selection)
                .selectionSet,
            );
      size.depth = Math.max(size.depth, part.depth);
      size.cost += part.cost;
      size.rowCost += part.rowCost;
    }
    measured.set(set, size);
    return size;
  }

  const { depth, cost } = measure(operation.selectionSet);
  enforceLimit(limits, 'maxQueryDepth', 'The depth of the query', depth);
  enforceLimit(limits, 'maxQueryCost', 'The cost of the query', cost);
}
