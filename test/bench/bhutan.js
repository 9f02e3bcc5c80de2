import { existsSync } from 'node:fs';
import { assertClose, matrixOf, recordsOf } from '../support/results.js';
import { SHARED, workspace } from '../support/shell.js';
import { command, compare, heading, succeeds } from './measure.js';

const STEPS = {
  network:
    'st-network data/rivers.shp --coords data/samples.coords --popmap data/samples.popmap > net.geojson',
  gendist: 'st-gendist data/snps5166.vcf.gz --popmap data/samples.popmap -d LINFST > gen.tsv',
  mantel: 'st-streamdist net.geojson | st-mantel gen.tsv - --and-log',
  fit: 'st-fit net.geojson -g gen.tsv | tee fit.geojson | stree-dendro',
  dims: 'network-dims fit.geojson',
};

const PLINK =
  'plink2 --vcf data/snps5166.vcf.gz --allow-extra-chr --pheno pops.tsv --fst pop method=wc ' +
  '--threads 1 --memory 1000';

export async function benchBhutan() {
  if (!existsSync(SHARED)) return console.log('\nSkipped the Bhutan data: ../shared is missing.');
  const space = workspace({}, { THALWEG_GDAL: 'wasm' });
  const ogr2ogr =
    succeeds('ogr2ogr --version') &&
    command(space, 'ogr2ogr -f GeoJSON /vsistdout/ data/rivers.shp');
  const plink = succeeds('plink2 --version') && command(space, PLINK);
  space.run('ln -s "$D" data');
  space.run("(printf '#IID\\tpop\\n'; cat data/samples.popmap) > pops.tsv");

  heading('Bhutan: 631 reaches, 37 sites, 198 fish, 5,166 SNPs');
  const pipeline = command(space, Object.values(STEPS).join(' && '));
  await compare('The whole pipeline', pipeline, '`node -e 0`', command(space, 'node -e 0'));
  await compare('st-network', command(space, STEPS.network), 'ogr2ogr to GeoJSON', ogr2ogr);
  await compare('st-gendist', command(space, STEPS.gendist), 'plink2 --fst', plink);
  if (!plink) return;

  // PLINK pools the alternate alleles of a multi-allelic site, so the two are compared without them.
  space.run(`${PLINK} --max-alleles 2`);
  const biallelic = "gzip -dc data/snps5166.vcf.gz | awk '$5 !~ /,/'";
  const ours = matrixOf(
    space.output(`${biallelic} | st-gendist -p pops.tsv -d FST --keep-negative`),
  );
  for (const row of recordsOf(space.read('plink2.fst.summary'))) {
    assertClose(ours.get(row['#POP1'], row.POP2), +row.WC_FST, 1e-6);
  }
}
