import { degree, edgeCount } from '../../graph/graph.js';
import type { LabelledGraph } from '../../graph/labelledGraph.js';
import { badInput, quote } from '../../graph/userError.js';
import type { GraphBuilder } from '../graphBuilder.js';
import { isComment } from '../text/lines.js';
import { isReal, isWhole } from '../text/numbers.js';
import { unexpected } from '../text/wording.js';
import { words } from '../text/words.js';
import { fromCell } from './cells.js';
import type { EdgeColumns } from './edgeColumns.js';
import type { EdgeListComments } from './edgeListComments.js';
import type { Delimiter, Row } from './rows.js';

/** Turns the rows below the header into edges, and refuses a table that is no edge list. */
export class EdgeListReader {
  edgeRows = 0;
  private hasOtherColumns = false;
  private readonly otherWidths = new Set<number>();
  private first?: { row: Row; width: number };

  constructor(
    private readonly builder: GraphBuilder,
    private readonly delimiter: Delimiter,
    private readonly columns: EdgeColumns,
    private readonly comments: EdgeListComments,
  ) {
    builder.hasDirections = comments.isDirected;
    if (columns.warning) builder.warn(columns.warning);
    if (comments.isTwoMode) {
      builder.warn(
        'The network has two modes, numbered separately: its vertices are called L1, L2… and R1, R2….',
      );
    }
  }

  readRow(row: Row): void {
    const { builder, columns } = this;
    if (isComment(row.text) && !this.isHashtagRow(row)) return;
    if (row.text === columns.header?.text && this.edgeRows > 0) {
      builder.warn('Skipped a repeat of the header.');
      return;
    }
    const cells = this.dataCells(row);
    const from = cells[columns.source];
    const to = cells[columns.target];
    if (!from || !to) throw unexpected('two vertices', row.text, row.line);
    this.first ??= { row, width: cells.length };
    if (cells.length > 2) this.noteExtraCells(cells, row.line);
    if (cells.length !== this.first.width) this.checkWidth(row, cells, this.first);

    const { isTwoMode } = this.comments;
    builder.addEdge(
      builder.vertex(isTwoMode ? `L${from}` : fromCell(from), row.line),
      builder.vertex(isTwoMode ? `R${to}` : fromCell(to), row.line),
    );
    this.edgeRows++;
  }

  finish(): LabelledGraph {
    const result = this.builder.build();
    if (this.first && this.isProse(this.first.row, result)) {
      throw unclearColumns(this.first.row.text, this.first.row.line);
    }
    const doubt = this.doubtAboutFirstRow(result);
    return doubt ? { ...result, warnings: [...result.warnings, doubt] } : result;
  }

  /** Lines of many words whose first two hardly connect are sentences, or labels with spaces. */
  private isProse({ text }: Row, { graph }: LabelledGraph): boolean {
    const mayBeProse = this.hasOtherColumns && this.delimiter === ' ' && !this.columns.header;
    return mayBeProse && !/^(?:"|\d+\s+\d+\s)/.test(text) && graph.vertexCount > 1.5 * edgeCount(graph);
  }

  /** Spreadsheets write no comments, so under a header "#maths,#graphs" is an edge. */
  private isHashtagRow({ text, cells }: Row): boolean {
    return (
      this.delimiter !== ' ' &&
      cells.length === this.columns.header?.cells.length &&
      /^[#%][^\s#%]/.test(text)
    );
  }

  /** The cells without alignment, a comment at the end, or NetworkX's dictionary of attributes. */
  private dataCells(row: Row): string[] {
    const { text, line } = row;
    const cells = this.delimiter === '\t' && !this.columns.header ? this.unaligned(row) : row.cells;
    if (cells.length === 2 && this.delimiter !== ' ' && /^\d+\s+#\s/.test(cells[1]) && isWhole(cells[0])) {
      return [cells[0], cells[1].split(/\s/, 1)[0]];
    }
    const dictionary = cells.findIndex((cell, at) => at >= 2 && /^\{(?:\}|'|$)/.test(cell));
    if (dictionary < 0 || this.columns.header) return cells;
    if (!text.includes('}')) throw unexpected('"}" after the attributes', text, line);
    if (dictionary > 2 && !cells.slice(2, dictionary).every(isReal)) throw unclearColumns(text, line);
    if (/['"]weight['"]/i.test(text)) this.builder.hasWeights = true;
    return cells.slice(0, dictionary);
  }

  /** Typed lists mix tabs with spaces, or use several. But in a row of the usual width a gap is a gap. */
  private unaligned({ cells, text }: Row): string[] {
    if (cells.length === this.first?.width) return cells;
    if (cells.length === 1 && !this.first?.row.text.includes(' ')) return words(text);
    return cells.filter((cell, at) => cell !== '' || at < this.columns.source);
  }

  private noteExtraCells(cells: readonly string[], line: number): void {
    const { source, target, header } = this.columns;
    cells.forEach((cell, column) => {
      if (column === source || column === target || cell === '') return;
      if (/^directed$/i.test(cell)) this.builder.hasDirections = true;
      else if (header ? /weight/i.test(header.cells[column] ?? '') : isReal(cell)) {
        this.builder.hasWeights = true;
      } else if (!this.hasOtherColumns) {
        this.hasOtherColumns = true;
        const edge = `an edge between ${quote(cells[source])} and ${quote(cells[target])}`;
        this.builder.warn(`Dropped extra columns: read line ${line} as ${edge}, and so on.`);
      }
    });
  }

  /** Ragged rows are lists of neighbours, or labels with spaces, unless only a weight comes and goes. */
  private checkWidth(row: Row, cells: readonly string[], first: { row: Row; width: number }): void {
    if (this.delimiter !== ' ') {
      if (this.columns.header || this.otherWidths.add(cells.length).size === 1) return;
      throw unclearColumns(row.text, row.line, first.width);
    }
    const wider = cells.length > first.width ? cells : first.row.cells.slice(0, first.width);
    if (wider.length === 3 && isReal(wider[2])) return;
    if (this.comments.statedEdges !== undefined && wider.every(isReal)) return;
    throw unclearColumns(row.text, row.line, first.width);
  }

  /** The first row may be a header that we do not know, or the counts that some programs write there. */
  private doubtAboutFirstRow({ graph, labels }: LabelledGraph): string | undefined {
    if (!this.first || this.columns.header || this.comments.namesColumns || this.edgeRows < 3) {
      return undefined;
    }
    const { cells, text, line } = this.first.row;
    const isCounts = Number(cells[1]) === this.edgeRows - 1 && Number(cells[0]) >= labels.length - 2;
    const isHeader =
      this.delimiter !== ' ' && !isReal(cells[0]) && degree(graph, 0) === 1 && degree(graph, 1) === 1;
    if (!isCounts && !isHeader) return undefined;
    return `Read line ${line}, ${quote(text)}, as an edge. If it is a header, put # before it.`;
  }
}

function unclearColumns(text: string, line: number, width = 2): Error {
  return badInput(
    `Expected ${width} columns, but found ${quote(text)}. ` +
      'An edge list has one edge a line, and labels with spaces need quotes, tabs or commas.',
    line,
  );
}
