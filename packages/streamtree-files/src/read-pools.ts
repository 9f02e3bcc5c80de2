import type { Run } from '@thalweg/cli';
import { blame, type Log } from '@thalweg/cli/errors';
import type { Input } from '@thalweg/cli/io';
import { readLocations } from '@thalweg/geo';
import { poolSamples, type Pool, type Pooling } from '@thalweg/network';
import { readPopulationMap, type PopulationMap } from '@thalweg/tables';
import { EPSILON_KM, MIN_SAMPLES, type NetworkArguments } from './network-flags.js';

export async function readPopmap(
  { popmap }: NetworkArguments,
  { open, log }: Run,
): Promise<PopulationMap | undefined> {
  return popmap ? readPopulationMap(open(popmap), log) : undefined;
}

/** The samples, pooled as far as that needs no river. */
export function readPools(
  coords: Input,
  populations: PopulationMap | undefined,
  args: NetworkArguments,
  log: Log,
): Promise<Pool[]> {
  let pooling: Pooling = { by: 'individual' };
  if (populations) pooling = { by: 'map', populations };
  else if (args.clusterpop) {
    const minSamples = args['min-samples'] ?? MIN_SAMPLES;
    pooling = { by: 'cluster', epsilonKm: args.epsilon ?? EPSILON_KM, minSamples };
  }
  return blame(coords.name, async () =>
    poolSamples(await readLocations(coords, log, args.crs), pooling, log),
  );
}
