import { runTool } from '@thalweg/cli';
import { writeFigure, writeReport } from '@thalweg/plot-files';
import { DRAWINGS } from './drawings.js';
import { flags, kindOf, KINDS, styleOf } from './flags.js';
import { gatherReport } from './report.js';
import { Sources } from './sources.js';

const kinds = Object.entries(KINDS).map(([kind, inputs]) => `  ${kind.padEnd(12)}${inputs}`);

await runTool({
  name: 'st-plot',
  summary: "Draw a figure as SVG, PDF or PNG, or a report as HTML, from the tools' results.",
  usage: `KIND INPUT... [options]\n\nKinds and their inputs:\n${kinds.join('\n')}`,
  operands: Infinity,
  commands: Object.keys(KINDS),
  flags,
  examples: [
    ['st-fit net.geojson -g gen.tsv | st-plot network -o map.pdf', 'The fitted river'],
    [
      'st-plot scatter gen.tsv km.tsv --y-label "FST / (1 - FST)" -o ibd.png',
      'Isolation by distance',
    ],
    ['st-plot ancestry q.tsv fish.popmap fish.coords --width 183 -o q.svg', 'Bars and pies'],
    ['st-plot report fit.geojson gen.tsv km.tsv pairs.tsv -o report.html', 'One page'],
  ],
  async run(args, run) {
    const kind = kindOf(args);
    run.outputs.assertWritable(args.output);
    const sources = await Sources.open(args, run);
    const context = { ...run, sources, args, style: styleOf(args) };
    if (kind === 'report') return writeReport(args.output, await gatherReport(context), run);
    const figure = await DRAWINGS[kind](context);
    sources.assertAllUsed();
    await writeFigure(args.output, figure, run, args);
  },
});
