import { gzipSync } from 'node:zlib';
import { type Command, Option } from 'commander';
import { writeEdgeList } from '../../formats/codecs/edgeList.js';
import type { GraphFormat } from '../../formats/formats.js';
import { formatOfName } from '../../formats/readAnyFormat.js';
import { readGraph } from '../../formats/readGraph.js';
import { writeGraph } from '../../formats/writeGraph.js';
import { familyGraph } from '../../graph/families/familyGraph.js';
import { defaultInputLimits, type InputLimits } from '../../graph/inputLimits.js';
import type { LabelledGraph } from '../../graph/labelledGraph.js';
import { badInput } from '../../graph/userError.js';
import { exitCodesHelp } from '../exitCodes.js';
import { checkWritable, saveFile, STANDARD_STREAM } from '../files.js';
import {
  FAMILY_HELP,
  FILE_HELP,
  formatList,
  type GraphFlags,
  parseFormat,
  readGraphSource,
} from '../graphSource.js';
import { addLimitFlags } from '../limitFlags.js';
import { print, printable, tell } from '../terminal.js';

/** CSV is the edge list that a spreadsheet opens. */
type Target = GraphFormat | 'CSV';

interface ConvertFlags extends GraphFlags {
  readonly to?: Target;
  readonly output?: string;
}

const HELP = `
Examples:
  domchain convert network.gml network.graphml
  domchain convert sites.csv --to pace > sites.gr
  domchain convert --family 'queen(8)' queens.col.gz
  domchain convert - --from metis --to dot < mesh.txt
${exitCodesHelp}`;

export function convertCommand(program: Command): void {
  const command = program
    .command('convert')
    .description('write a graph in another format')
    .argument('[file]', FILE_HELP)
    .argument('[output]', 'the file to write, gzipped if it ends in .gz (default: standard output)')
    .option(
      '--to <format>',
      `the format to write, unless the output's name tells: csv, ${formatList}`,
      (text): Target => (/^csv$/i.test(text) ? 'CSV' : parseFormat(text)),
    )
    .addOption(
      new Option('--from, --format <format>', 'the format to read, where it cannot be detected').argParser(
        parseFormat,
      ),
    )
    .option('--family <name>', FAMILY_HELP)
    .option('-o, --output <file>', 'another way to name the output')
    .addHelpText('after', HELP);
  const readLimits = addLimitFlags(command, { ...defaultInputLimits });

  command.action(async (_file: unknown, _output: unknown, flags: ConvertFlags) => {
    const paths = [...command.args];
    const input = flags.family === undefined ? paths.shift() : undefined;
    if (flags.output !== undefined) paths.push(flags.output);
    if (paths.length > 1) throw badInput('Give one graph and at most one output.');
    await convert(input, paths[0] ?? STANDARD_STREAM, flags, readLimits());
  });
}

async function convert(
  input: string | undefined,
  output: string,
  flags: ConvertFlags,
  limits: InputLimits,
): Promise<void> {
  const target = flags.to ?? (/\.csv(\.gz)?$/i.test(output) ? 'CSV' : formatOfName(output));
  if (!target) throw badInput(`Say which format to write with --to: one of csv, ${formatList}.`);
  if (output !== STANDARD_STREAM) await checkWritable(output);
  const source = await readGraphSource(input, flags, limits);
  const graph =
    'family' in source
      ? familyGraph(source.family, limits)
      : readGraph({ ...source, content: source.bytes }, limits);
  const text = target === 'CSV' ? writeEdgeList(graph, { alwaysCsv: true }) : writeGraph(graph, target);
  const format = target === 'CSV' ? 'EDGE_LIST' : target;
  const copy = readGraph({ content: text, format }, { ...limits, maxUnpackedBytes: Infinity });
  for (const warning of [...graph.warnings, ...losses(graph, copy, target)]) tell(`warning: ${warning}`);

  if (output !== STANDARD_STREAM) await saveFile(output, /\.gz$/i.test(output) ? gzipSync(text) : text);
  else await print(process.stdout.isTTY ? text.replace(/[^\t\n]+/g, printable) : text);
}

/** What the format could not hold of this graph, as seen in the copy that is read back. */
function losses({ labels, capacities }: LabelledGraph, copy: LabelledGraph, format: Target): string[] {
  const kept = new Set(copy.labels);
  const lost = [];
  if (!labels.every((label) => kept.has(label))) {
    lost.push(`${format} holds no labels, so the vertices are numbered in their order.`);
  }
  if (capacities && !copy.capacities) lost.push(`${format} holds no capacities, so they are left out.`);
  return lost;
}
