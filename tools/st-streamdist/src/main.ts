import { longFlag, runTool, textFlag } from '@thalweg/cli';
import { blame } from '@thalweg/cli/errors';
import { readVector } from '@thalweg/geo';
import { networkFromFeatures, riverDistances } from '@thalweg/network';
import { writeMatrix } from '@thalweg/tables';

await runTool({
  name: 'st-streamdist',
  summary: 'River km between the sites of a network, along the shortest routes.',
  usage: 'NETWORK [options]',
  operands: 1,
  flags: {
    along: textFlag({ describe: 'Sum this reach attribute along each route instead' }),
    long: longFlag,
  },
  examples: [
    ['st-streamdist net.geojson > km.tsv', 'River distances'],
    ['st-streamdist net.geojson --along DAMS --long', 'Dams between each pair of sites'],
  ],
  async run(args, { open, outputs, log }) {
    const source = open(args.operands[0]);
    const matrix = await blame(source.name, async () =>
      riverDistances(networkFromFeatures(await readVector(source, log), log), args.along, log),
    );
    await writeMatrix(outputs, args.output, matrix, { long: args.long });
  },
});
