import { count, DataError, listSome, noNamesInCommon, spellingHint } from '@thalweg/cli/errors';
import { greatCircleKm } from '@thalweg/network';
import { createPairMatrix } from '@thalweg/numerics';
import { neighbourhoodOf, type Neighbourhood } from '@thalweg/popgen';
import type { SampleLocation } from '@thalweg/tables';

/** Each sample's longitude and latitude. */
export function placeSamples(
  samples: readonly string[],
  locations: readonly SampleLocation[],
): [number, number][] {
  const placed = locations.filter(({ lat, long }) => !Number.isNaN(lat + long));
  const byName = new Map(
    placed.map(({ sample, lat, long }) => [sample, [long, lat] as [number, number]]),
  );
  const unplaced = samples.filter((sample) => !byName.has(sample));
  if (unplaced.length === samples.length) {
    throw noNamesInCommon(['the coordinates', [...byName.keys()]], ['the genotypes', samples]);
  }
  if (unplaced.length > 0) {
    throw new DataError(
      `no coordinates for ${count(unplaced.length, 'sample')}: ${listSome(unplaced)}` +
        (spellingHint(samples, byName.keys()) || '; add them, or leave those out with --samples'),
    );
  }
  return samples.map((sample) => byName.get(sample) as [number, number]);
}

export function neighbourhoodOfSamples(
  samples: readonly string[],
  locations: readonly SampleLocation[],
): Neighbourhood {
  const places = placeSamples(samples, locations);
  return neighbourhoodOf(createPairMatrix(samples, (i, j) => greatCircleKm(places[i], places[j])));
}
