import { allowOnlyIf, crsFlag, runTool, textFlag, withDefault } from '@thalweg/cli';
import { blame, UsageError } from '@thalweg/cli/errors';
import { assertExtensionFits } from '@thalweg/cli/io';
import { readLocations, readVector } from '@thalweg/geo';
import { EDGE_ID, FITTED, networkFromFeatures, placeSites, poolSamples } from '@thalweg/network';
import { dendrogram } from '@thalweg/streamtree';
import { readPopulationMap } from '@thalweg/tables';

await runTool({
  name: 'stree-dendro',
  summary: 'Write a fitted network as a Newick tree, with every site a tip.',
  usage: 'NETWORK [options]',
  operands: 1,
  flags: {
    dist: withDefault(FITTED, textFlag({ describe: 'Reach attribute for the branch lengths' })),
    'edge-id': withDefault(EDGE_ID, textFlag({ describe: "Attribute that names a reach's edge" })),
    shp: textFlag({ describe: 'Fitted rivers, in place of NETWORK' }),
    points: textFlag({ describe: "Sample coordinates, in place of the network's sites" }),
    crs: crsFlag,
    pop: textFlag({ describe: 'Population map for --points' }),
    out: textFlag({ describe: 'Prefix: also write the tree to PREFIX.tre' }),
  },
  examples: [
    ['st-fit net.geojson -g gen.tsv | stree-dendro > tree.nwk', 'From a fit'],
    ['stree-dendro --shp out.streamTree.shp --points fish.tsv', "From autoStreamTree's result"],
  ],
  async run(args, { open, outputs, log }) {
    if (args.shp && args.operands.length > 0)
      throw new UsageError('give NETWORK or --shp, not both');
    allowOnlyIf(!!args.points, args, ['pop', 'crs'], '--points');
    assertExtensionFits(args.output, ['.nwk', '.tre']);
    const source = open(args.shp ?? args.operands[0]);
    const features = await readVector(source, log);
    let network = await blame(source.name, () => networkFromFeatures(features, log));

    if (args.points) {
      const points = open(args.points);
      const locations = await readLocations(points, log, args.crs);
      const populations = args.pop && (await readPopulationMap(open(args.pop), log));
      const pools = await blame(points.name, () =>
        poolSamples(
          locations,
          populations ? { by: 'map', populations } : { by: 'individual' },
          log,
        ),
      );
      network = placeSites(network, pools, {}, log);
    }

    const columns = { attribute: args.dist, edgeColumn: args['edge-id'] };
    const newick = await blame(source.name, () => dendrogram(network, columns, log));
    await outputs.write(args.output, [newick]);
    if (args.out) await outputs.write(`${args.out}.tre`, [newick]);
  },
});
