import { groupByProblem, solversIn } from './report.js';

const PANEL = { width: 300, height: 250, left: 36, right: 20, top: 34, bottom: 40 };
const LEGEND_LINE = 18;
const LEGEND_COLUMN = 250;
/** Okabe and Ito's colours, which readers with any common colour blindness can tell apart. */
const COLOURS = ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#56b4e9', '#d55e00', '#000000', '#999999'];

const text = (x, y, anchor, content) => `<text x="${x}" y="${y}" text-anchor="${anchor}">${content}</text>`;
const path = (steps, style) => `<path d="${steps}" fill="none" ${style}/>`;
const gridLine = (steps) => path(steps, 'stroke="#ddd"');
const curveStyle = (index) =>
  `stroke="${COLOURS[index % COLOURS.length]}" stroke-width="2" stroke-dasharray="${index < COLOURS.length ? 'none' : '5 3'}"`;

/** An SVG with a panel for each problem: how many instances each solver proves within a time. */
export function plotProved(rows, seconds) {
  const groups = groupByProblem(rows);
  const solvers = solversIn(rows);
  const width = groups.length * PANEL.width;
  const columns = Math.floor(width / LEGEND_COLUMN);
  const height = PANEL.height + (Math.ceil(solvers.length / columns) + 1) * LEGEND_LINE;
  const legend = solvers.map((solver, index) => {
    const x = PANEL.left + (index % columns) * LEGEND_COLUMN;
    const y = PANEL.height + (Math.floor(index / columns) + 1) * LEGEND_LINE;
    return path(`M${x} ${y - 4}h20`, curveStyle(index)) + text(x + 26, y, 'start', solver);
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="11">`,
    '<title>Instances proved against time</title>',
    `<rect width="${width}" height="${height}" fill="white"/>`,
    ...groups.map(
      (group, index) =>
        `<g transform="translate(${index * PANEL.width})">\n${panel(group, solvers, seconds)}\n</g>`,
    ),
    ...legend,
    '</svg>\n',
  ].join('\n');
}

function panel({ title, rows }, solvers, seconds) {
  const [left, right] = [PANEL.left, PANEL.width - PANEL.right];
  const [top, bottom] = [PANEL.top, PANEL.height - PANEL.bottom];
  const limitMs = Math.max(10, 1000 * seconds);
  const x = (ms) => Math.round(left + ((right - left) * Math.log(Math.max(1, ms))) / Math.log(limitMs));
  const y = (count) => Math.round(bottom - ((bottom - top) * count) / rows.length);
  const parts = [
    text(PANEL.width / 2, top - 14, 'middle', `Instances proved: ${title}`),
    text(PANEL.width / 2, bottom + 32, 'middle', 'Time for one instance'),
  ];
  for (let ms = 1; ms <= limitMs; ms *= 10) {
    parts.push(
      gridLine(`M${x(ms)} ${top}V${bottom}`),
      text(x(ms), bottom + 15, 'middle', ms < 1000 ? `${ms} ms` : `${ms / 1000} s`),
    );
  }
  for (let count = 0; count <= rows.length; count += Math.ceil(rows.length / 4)) {
    parts.push(gridLine(`M${left} ${y(count)}H${right}`), text(left - 6, y(count) + 4, 'end', count));
  }
  solvers.forEach((solver, index) => {
    const results = rows.flatMap((row) => row.results[solver] ?? []);
    const times = results
      .filter(({ proved }) => proved)
      .map(({ ms }) => ms)
      .sort((a, b) => a - b);
    const steps = times.map((ms, count) => `H${x(ms)}V${y(count + 1)}`).join('');
    if (results.length > 0) parts.push(path(`M${left} ${bottom}${steps}H${right}`, curveStyle(index)));
  });
  return parts.join('\n');
}
