import type { Position } from '@thalweg/geo';
import { greatCircleKm } from '@thalweg/network';
import { createRandom, type Random } from '@thalweg/numerics';
import type { River, RiverReach } from './river.js';

export interface Fish {
  name: string;
  site: string;
  position: Position;
  /** Copies of the alternate allele at each locus; −1 where the call failed. */
  dosages: Int8Array;
}

export interface Survey {
  sites: number;
  fishPerSite: number;
  loci: number;
  seed: number;
  /** What site names start with. */
  prefix?: string;
  /** The variance in arcsin √p that builds up along a reach; by default, from its length and dam. */
  driftAlong?: (reach: RiverReach, index: number) => number;
}

// Variance in arcsin √p. The dam divides fish as much as 200 km of open river.
const DRIFT_PER_KM = 0.0001;
const DRIFT_AT_DAM = 0.02;
const MISSING_RATE = 0.05;
const GPS_ERROR_DEGREES = 0.0005;

const usualDrift = ({ km, hasDam }: RiverReach): number =>
  km * DRIFT_PER_KM + (hasDam ? DRIFT_AT_DAM : 0);

/** Reaches whose upper ends are sampled: both sides of the dam, then each time the farthest. */
function chooseSites(river: River, siteCount: number): number[] {
  const dam = river.findIndex(({ hasDam }) => hasDam);
  const chosen = [river[dam].downstream, dam];
  const gaps = river.map(({ isSideChannel }): number => (isSideChannel ? 0 : Infinity));
  for (let i = 0; chosen.length < siteCount; i++) {
    const [site] = river[chosen[i]].line;
    river.forEach(
      ({ line }, reach) => (gaps[reach] = Math.min(gaps[reach], greatCircleKm(line[0], site))),
    );
    if (i > 0) chosen.push(gaps.indexOf(gaps.reduce((most, gap) => Math.max(most, gap))));
  }
  return chosen.sort((a, b) => a - b);
}

/** Allele frequencies at the top of each reach, drifting apart from the outlet upwards. */
function drift(
  river: River,
  { loci, driftAlong = usualDrift }: Survey,
  random: Random,
): Float64Array[] {
  const atOutlet = Float64Array.from({ length: loci }, () => 0.45 + 0.67 * random.uniform());
  const angles: Float64Array[] = [];
  for (const [index, reach] of river.entries()) {
    const spread = Math.sqrt(driftAlong(reach, index));
    angles.push(
      (angles[reach.downstream] ?? atOutlet).map((angle) => angle + spread * random.normal()),
    );
  }
  return angles.map((atReach) => atReach.map((angle) => Math.sin(angle) ** 2));
}

/** Diploid fish under isolation by distance, with a barrier at the dam. */
export function simulateFish(river: River, survey: Survey): Fish[] {
  const { sites, fishPerSite, seed, prefix = 'site' } = survey;
  const random = createRandom(seed);
  const frequencies = drift(river, survey, random);
  const numbered = (index: number, total: number): string =>
    String(index + 1).padStart(String(total).length, '0');
  const blur = (degrees: number): number =>
    +(degrees + GPS_ERROR_DEGREES * random.normal()).toFixed(5);
  const draw = (p: number): number =>
    random.uniform() < MISSING_RATE
      ? -1
      : Number(random.uniform() < p) + Number(random.uniform() < p);

  return chooseSites(river, sites).flatMap((reach, i) => {
    const site = prefix + numbered(i, sites);
    const [long, lat] = river[reach].line[0];
    return Array.from({ length: fishPerSite }, (_, k) => ({
      name: `${site}-${numbered(k, fishPerSite)}`,
      site,
      position: [blur(long), blur(lat)],
      dosages: Int8Array.from(frequencies[reach], draw),
    }));
  });
}
