import { runTool } from '@thalweg/cli';
import { blame } from '@thalweg/cli/errors';
import { readVector } from '@thalweg/geo';
import { dimensionsTable, networkFromFeatures } from '@thalweg/network';
import { writeTable } from '@thalweg/tables';

await runTool({
  name: 'network-dims',
  summary: 'Length, counts and area of a network or a river file.',
  usage: 'NETWORK [options]',
  operands: 1,
  flags: {},
  examples: [['network-dims net.geojson', 'total_km reaches edges sites bbox_km2 hull_km2']],
  async run(args, { open, outputs, log }) {
    const source = open(args.operands[0]);
    const table = await blame(source.name, async () =>
      dimensionsTable(networkFromFeatures(await readVector(source, log), log)),
    );
    await writeTable(outputs, args.output, table);
  },
});
