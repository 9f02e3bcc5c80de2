import { SHARED, workspace } from '../support/shell.js';

/** A folder with the Bhutan network and its LINFST distances. */
export function bhutanWorkspace() {
  const space = workspace({}, { R: `${SHARED}/reference/bhutan` });
  space.run(
    'st-network "$D"/rivers.shp --coords "$D"/samples.coords --popmap "$D"/samples.popmap > net.geojson',
  );
  space.run('st-gendist "$D"/snps5166.vcf.gz --network net.geojson > gen.tsv');
  return space;
}

/** ResistNet's four example covariates, and four of climate and land use. */
export const EIGHT_COVARIATES = [
  ...['run_mm_cyr', 'tmp_dc_cyr', 'dor_pc_pva', 'sgr_dk_rav'],
  ...['pre_mm_cyr', 'for_pc_cse', 'crp_pc_cse', 'hft_ix_c09'],
];
