// A spreadsheet runs a cell that starts with = + - or @ as a formula, unless an apostrophe comes first.
// The same mark lets a cell hold the empty label.
const needsMark = /^'*(?:[=+\-@\t\r]|$)/;
const negativeNumber = /^-\d+(?:\.\d+)?$/;
const needsQuotes = /[^\p{L}\p{N}_.-]/u;

/** A label as a CSV cell that stays text. */
export function toCell(label: string): string {
  const marked = needsMark.test(label) && !negativeNumber.test(label) ? `'${label}` : label;
  return needsQuotes.test(marked) ? `"${marked.replaceAll('"', '""')}"` : marked;
}

export function fromCell(cell: string): string {
  return cell[0] === "'" && needsMark.test(cell) ? cell.slice(1) : cell;
}
