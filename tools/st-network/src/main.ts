import { allowOnlyIf, runTool, textFlag } from '@thalweg/cli';
import { writeVector } from '@thalweg/geo';
import { networkToFeatures, reachTable, repairTable, siteTable } from '@thalweg/network';
import {
  checkPooling,
  networkFlags,
  networkFromFile,
  readPools,
  readPopmap,
  SITE_FLAG_NAMES,
} from '@thalweg/streamtree-files';
import { writeTable } from '@thalweg/tables';

await runTool({
  name: 'st-network',
  summary: 'Snap sample sites to a river file, and keep the reaches that join them.',
  usage: 'RIVERS [--coords FILE] [options]',
  operands: 1,
  flags: {
    coords: textFlag({ describe: 'Table of sample, lat, long; without it every reach is kept' }),
    ...networkFlags,
    sites: textFlag({ describe: 'Also write the snapped sites: sample, lat, long, snap_km' }),
    'reach-table': textFlag({ describe: "Also write each reach's id and EDGE_ID" }),
    repairs: textFlag({ describe: 'Also write each change made to the rivers' }),
  },
  examples: [
    ['st-network rivers.shp --coords fish.tsv --popmap fish.popmap > net.geojson', 'By population'],
    ['st-network rivers.gdb --coords fish.tsv --geopop -o net.gpkg', 'By node, for a GIS'],
    [
      'st-network rivers.zip --coords fish.tsv --tolerance 5 --bridge 1 --repairs fixed.tsv',
      'Mend gaps',
    ],
  ],
  async run(args, run) {
    const { open, outputs, log, step } = run;
    checkPooling(args);
    allowOnlyIf(
      !!args.coords,
      args,
      ['popmap', 'geopop', 'clusterpop', ...SITE_FLAG_NAMES, 'sites'],
      '--coords',
    );
    const source = open(args.operands[0]);
    const coords = args.coords ? open(args.coords) : undefined;
    const pools = coords && (await readPools(coords, await readPopmap(args, run), args, log));
    const network = await networkFromFile(source, pools, args, log);

    await writeVector(outputs, args.output, networkToFeatures(network, step), log);
    if (args.sites) await writeTable(outputs, args.sites, siteTable(network));
    if (args['reach-table']) await writeTable(outputs, args['reach-table'], reachTable(network));
    if (args.repairs) await writeTable(outputs, args.repairs, repairTable(network));
  },
});
