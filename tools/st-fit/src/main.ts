import { choiceFlag, required, runTool, switchFlag, textFlag, withDefault } from '@thalweg/cli';
import { blame } from '@thalweg/cli/errors';
import { readVector, writeVector } from '@thalweg/geo';
import { findRoutes, networkFromFeatures, networkToFeatures } from '@thalweg/network';
import { fitNetwork, pairsTable, WEIGHTINGS } from '@thalweg/streamtree';
import { readMatrix, writeTable } from '@thalweg/tables';

await runTool({
  name: 'st-fit',
  summary: 'Share genetic distances out over the edges of a river network, as fittedD.',
  usage: 'NETWORK -g MATRIX [options]',
  operands: 1,
  flags: {
    genmat: required(textFlag({ alias: 'g', describe: 'Genetic distances between the sites' })),
    weight: withDefault(
      'CSE67',
      choiceFlag(WEIGHTINGS, { alias: 'w', describe: 'Weigh each pair by 1, 1/d or 1/d²' }),
    ),
    'allow-negative': switchFlag({ describe: 'Let edges go below 0 (ordinary least squares)' }),
    pairs: textFlag({ describe: 'Also write the observed and predicted distance of each pair' }),
  },
  examples: [
    ['st-fit net.geojson -g gen.tsv > fit.geojson', 'Non-negative least squares'],
    ['st-gendist snps.vcf.gz --network net.gpkg | st-fit net.gpkg -g - -o fit.gpkg', 'From a VCF'],
  ],
  async run(args, { open, outputs, log, step }) {
    const [source, genmat] = [args.operands[0], args.genmat].map(open);
    const features = await readVector(source, log);
    const network = await blame(source.name, () => networkFromFeatures(features, log));
    const routes = await blame(source.name, () => findRoutes(network));
    const matrix = await readMatrix(genmat, log);

    const options = { weighting: args.weight, allowNegative: args['allow-negative'] };
    const fit = await blame(genmat.name, () => fitNetwork(network, routes, matrix, options, log));
    await writeVector(outputs, args.output, networkToFeatures(fit.network, step), log);
    if (args.pairs) await writeTable(outputs, args.pairs, pairsTable(fit));
  },
});
