import { bestPeerOf, formatRatio } from './verdicts.mjs';

const PANELS = {
  compiled: 'Schemas, compiled',
  formats: 'Unions, varints, derived lengths and checksums',
  plain: 'Schemas, with code generation forbidden',
};

const WIDTH = 760;
const BAR_LEFT = 230;
const BAR_WIDTH = 380;
const BAR_HEIGHT = 12;

// The chart paints its own background, because a page's theme need not be the one that the browser reports.
const STYLE = `
  text { font: 12px system-ui, sans-serif; fill: #1f2328 }
  .heading { font-weight: 600; font-size: 13px }
  .quiet { fill: #59636e; font-size: 11px }
  .paper { fill: #fff } .ours { fill: #0969da } .peer { fill: #afb8c1 } line { stroke: #1f2328 }
  @media (prefers-color-scheme: dark) {
    text { fill: #f0f6fc } .quiet { fill: #9198a1 }
    .paper { fill: #0d1117 } .ours { fill: #4493f8 } .peer { fill: #59636e } line { stroke: #f0f6fc }
  }`;

const escape = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const text = (x, y, content, attributes = '') => `<text x="${x}" y="${y}" ${attributes}>${escape(content)}</text>`;
const bar = (x, y, width, kind) =>
  `<rect class="${kind}" x="${x}" y="${y}" width="${width}" height="${BAR_HEIGHT}" rx="2"/>`;

function barsOf(row) {
  const ratioOf = (name) => row.results[name] / row.results['hand-written'];
  const peer = bestPeerOf(row);
  const ours = { kind: 'ours', ratio: ratioOf('bitloom'), name: '' };
  return peer ? [ours, { kind: 'peer', ratio: ratioOf(peer), name: peer }] : [ours];
}

/** Draws one suite from `top` down. Bars start at zero, and each panel has its own scale. */
function panelOf(title, rows, top) {
  const longest = Math.max(3, ...rows.flatMap(barsOf).map(({ ratio }) => ratio));
  const widthOf = (ratio) => Math.round((BAR_WIDTH * ratio) / longest);
  const handX = BAR_LEFT + widthOf(1);
  const shapes = [text(16, top + 13, title, 'class="heading"')];
  let y = top + 26;
  for (const row of rows) {
    const bars = barsOf(row);
    shapes.push(text(BAR_LEFT - 10, y + 7 * bars.length + 3, row.work, 'text-anchor="end"'));
    for (const { kind, ratio, name } of bars) {
      const labelX = Math.max(BAR_LEFT + widthOf(ratio), handX) + 6;
      const label = `${formatRatio(ratio)} ${name}`.trimEnd();
      shapes.push(bar(BAR_LEFT, y, widthOf(ratio), kind), text(labelX, y + 10, label, name && 'class="quiet"'));
      y += BAR_HEIGHT + 2;
    }
    y += 6;
  }
  shapes.push(`<line x1="${handX}" x2="${handX}" y1="${top + 22}" y2="${y - 4}" stroke-dasharray="3 2"/>`);
  return { shapes, bottom: y + 12 };
}

/** The SVG of each schema workload's time as a multiple of hand-written code. */
export function chartOf(results) {
  const title = 'Time as a multiple of hand-written code (shorter is faster)';
  const shapes = [
    text(16, 26, title, 'class="heading"'),
    bar(16, 38, 20, 'ours'),
    text(42, 48, 'Bitloom'),
    bar(110, 38, 20, 'peer'),
    text(136, 48, 'Fastest peer'),
    '<line x1="240" x2="240" y1="36" y2="52" stroke-dasharray="3 2"/>',
    text(248, 48, 'Hand-written'),
    text(WIDTH - 16, 48, 'Each panel has its own scale.', 'class="quiet" text-anchor="end"'),
  ];
  let top = 68;
  for (const [suite, heading] of Object.entries(PANELS)) {
    if (!results[suite]) continue;
    const panel = panelOf(heading, results[suite].rows, top);
    shapes.push(...panel.shapes);
    top = panel.bottom;
  }
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${top}" viewBox="0 0 ${WIDTH} ${top}" role="img">
<title>${title}</title>
<style>${STYLE}
</style>
<rect class="paper" width="${WIDTH}" height="${top}" rx="6"/>
${shapes.join('\n')}
</svg>
`;
}
