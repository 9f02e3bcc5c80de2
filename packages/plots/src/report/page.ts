import type { Network } from '@thalweg/network';
import type { Table } from '@thalweg/tables';
import type { Figure } from '../scene.js';
import { toSvg } from '../svg.js';
import { escapeMarkup } from '../text.js';
import { CITATIONS, type Topic } from './citations.js';
import { cellText, mapMarkup } from './map.js';
import { STYLE } from './style.js';
import { startMaps } from './viewer.js';

export interface Step {
  tool: string;
  version: string;
  args: readonly string[];
}

export interface Report {
  title: string;
  maps: { name: string; network: Network; by?: string }[];
  figures: Figure[];
  tables: { name: string; table: Table }[];
  /** The call that writes the report. Those before it are in the networks' histories. */
  step: Step;
  topics: Topic[];
}

const [MOST_ROWS, MOST_COLUMNS] = [200, 40];

export const REPORT_SCRIPT = `(${startMaps.toString()})();`;

const shellWord = (word: string): string =>
  /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;

function isStep(value: unknown): value is Step {
  const { tool, version, args } = (value ?? {}) as Partial<Step>;
  return (
    Array.isArray(args) &&
    [tool, version, ...(args as unknown[])].every((word) => typeof word === 'string')
  );
}

function commandsOf({ maps, step }: Report): string {
  const earlier = maps.flatMap(({ network }) => [network.record.history].flat().filter(isStep));
  const lines = [...earlier, step].map(
    ({ tool, version, args }) =>
      `${[tool, ...args].map(shellWord).join(' ')}  # Thalweg ${version}`,
  );
  return `<pre>${[...new Set(lines)].map(escapeMarkup).join('\n')}</pre>
<p class="cut">Networks record the commands that made them. Tables and matrices do not.</p>`;
}

function citationsOf({ maps, topics, step }: Report): string {
  const implied = maps.flatMap(({ network: { record, idColumn } }): (Topic | false)[] => [
    record.fit !== undefined && 'stream tree',
    record.resistance !== undefined && 'resistance',
    idColumn === 'HYRIV_ID' && 'HydroRIVERS',
  ]);
  const papers = [...new Set([...topics, ...implied])].flatMap((topic) =>
    topic ? CITATIONS[topic] : [],
  );
  const items = [
    `Thalweg, version ${step.version}.`,
    ...papers.sort(),
    'The sources of your own rivers, rasters and genotypes.',
  ];
  return `<ul>${items.map((item) => `<li>${escapeMarkup(item)}</li>`).join('\n')}</ul>`;
}

function tableMarkup({ name, table: { header, rows } }: Report['tables'][number]): string {
  const line = (cells: readonly unknown[], tag: string): string =>
    `<tr>${cells
      .slice(0, MOST_COLUMNS)
      .map((cell) => `<${tag}>${escapeMarkup(cellText(cell))}</${tag}>`)
      .join('')}</tr>`;
  const shown: string[] = [];
  let total = 0;
  for (const row of rows) if (total++ < MOST_ROWS) shown.push(line(row, 'td'));
  const cuts = [
    total > MOST_ROWS && `${MOST_ROWS} of ${total} rows`,
    header.length > MOST_COLUMNS && `${MOST_COLUMNS} of ${header.length} columns`,
  ].filter(Boolean);
  return `<details${total <= 12 ? ' open' : ''}><summary>${escapeMarkup(name)}</summary>
<div class="table" tabindex="0"><table><thead>${line(header, 'th')}</thead><tbody>${shown.join('\n')}</tbody></table></div>
${cuts.length > 0 ? `<p class="cut">The first ${cuts.join(' and ')}.</p>` : ''}</details>`;
}

/** One page that needs no other file. Its policy lets only the script with this SHA-256 run. */
export function reportPage(report: Report, scriptDigest: string): string {
  const { title, maps, figures, tables } = report;
  const drawn = figures.map(
    (figure) =>
      `<figure>${toSvg(figure)}<figcaption>${escapeMarkup(figure.name)}</figcaption></figure>`,
  );
  const sections = [
    [
      'map',
      'Map',
      maps
        .map(({ name, network, by }) => `<h3>${escapeMarkup(name)}</h3>${mapMarkup(network, by)}`)
        .join('\n'),
    ],
    [
      'figures',
      'Figures',
      drawn.length > 0 ? `<div class="figures">${drawn.join('\n')}</div>` : '',
    ],
    ['tables', 'Tables', tables.map(tableMarkup).join('\n')],
    ['commands', 'Commands and versions', commandsOf(report)],
    ['cite', 'What to cite', citationsOf(report)],
  ].filter(([, , body]) => body !== '');
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-${scriptDigest}'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeMarkup(title)}</title>
<style>${STYLE}</style>
</head>
<body>
<h1>${escapeMarkup(title)}</h1>
<nav>${sections.map(([id, heading]) => `<a href="#${id}">${heading}</a>`).join(' ')}</nav>
${sections.map(([id, heading, body]) => `<section id="${id}"><h2>${heading}</h2>\n${body}</section>`).join('\n')}
<script>${REPORT_SCRIPT}</script>
</body>
</html>
`;
}
