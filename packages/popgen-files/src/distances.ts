import type { Run, Shard } from '@thalweg/cli';
import type { Input } from '@thalweg/cli/io';
import type { DistanceOptions } from '@thalweg/popgen';
import type { GenotypeArguments } from './genotype-flags.js';
import { keepMapped, loadGenotypes, type LoadedGenotypes } from './load.js';

/** The samples that are in a population, and the options as their format settles them. */
export async function loadForDistances(
  input: Input,
  args: GenotypeArguments,
  options: DistanceOptions,
  run: Run,
  shard?: Shard,
): Promise<[LoadedGenotypes, DistanceOptions]> {
  const { populations, metric } = options;
  const genotypes = await loadGenotypes(
    input,
    args,
    run,
    populations && ((kept) => keepMapped(kept, populations, run.log)),
    options.concat === 'loc' && metric !== 'PC' ? 'grouped' : undefined,
    shard,
  );
  if (metric === 'BRAY_CURTIS' && ['ped', 'structure'].includes(genotypes.format)) {
    run.log.warn(
      'BRAY_CURTIS depends on which allele is counted; here it is the rarer, and in a VCF it is ALT',
    );
  }
  return [genotypes, { ...options, multiallelic: genotypes.multiallelic }];
}
