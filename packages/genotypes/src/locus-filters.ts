import { count, DataError, type Log } from '@thalweg/cli/errors';
import { mapLoci } from './batches.js';
import { countAlleles } from './calls.js';
import { countCalls } from './packed.js';
import { isSnp, type Site } from './snp.js';
import { MISSING, UNPLACED, type Genotypes, type Locus } from './variant.js';

export interface LocusFilters {
  /** The largest share of a locus's calls that may be missing. */
  maxMissing?: number;
  /** The least share of allele copies that are not the commonest allele. */
  maf?: number;
  /** Keeps the first record of each CHROM that passes the other filters. */
  onePerLocus?: boolean;
  /** Whether other shards have more loci, so that none need be left here. */
  isPart?: boolean;
}

interface Filter {
  flag: string;
  /** What the removed loci have in common. */
  fault: string;
  keeps(site: Site): boolean;
}

/** Beyond this many records to a CHROM, it is more likely a chromosome than a RAD locus. */
const MOST_SNPS_PER_LOCUS = 50;

export function assertPlaced({ chrom }: Locus, flag: string): void {
  if (chrom !== UNPLACED) return;
  throw new DataError(
    `${flag} needs each locus's chromosome, which this file lacks; give them with --map`,
  );
}

function missingShare(site: Site): number {
  if (isSnp(site)) return (site.width - countCalls(site).called) / site.width;
  const { alleles } = site;
  let missing = 0;
  for (let i = 0; i < alleles.length; i += 2) if (alleles[i] === MISSING) missing += 2;
  return missing / alleles.length;
}

function alleleCounts(site: Site): number[] {
  if (!isSnp(site)) return countAlleles(site);
  const { called, copies } = countCalls(site);
  return [2 * called - copies, copies];
}

function minorFrequency(site: Site): number {
  const counts = alleleCounts(site);
  const total = counts.reduce((sum, copies) => sum + copies, 0);
  return total && (total - Math.max(...counts)) / total;
}

function filtersOf({ maxMissing, maf, onePerLocus }: LocusFilters, log: Log): Filter[] {
  const percent = (share: number): string => `${+(100 * share).toPrecision(10)}%`;
  const filters: Filter[] = [];
  if (maxMissing !== undefined) {
    filters.push({
      flag: '--max-missing',
      fault: `with over ${percent(maxMissing)} of calls missing`,
      keeps: (variant) => missingShare(variant) <= maxMissing,
    });
  }
  if (maf !== undefined) {
    filters.push({
      flag: '--maf',
      fault: `with a minor allele frequency under ${maf}`,
      keeps: (variant) => minorFrequency(variant) >= maf,
    });
  }
  if (onePerLocus) {
    const keptAt = new Map<string, number>();
    let hasWarned = false;
    filters.push({
      flag: '--one-per-locus',
      fault: 'that are not the first of their CHROM',
      keeps(variant) {
        assertPlaced(variant, this.flag);
        const { chrom, pos } = variant;
        const earlier = keptAt.get(chrom);
        if (earlier === undefined) keptAt.set(chrom, pos);
        else if (pos < earlier && !hasWarned) {
          hasWarned = true;
          log.warn(
            `at ${chrom}:${pos}: the records are not sorted, so --one-per-locus keeps the first to come and not the lowest POS; ` +
              'give a VCF as a file and not a pipe, or sort it with bcftools sort',
          );
        }
        return earlier === undefined;
      },
    });
  }
  return filters;
}

/** Each filter sees what the one before it kept, and in the end says how much it removed. */
export function filterLoci(
  { samples, variants }: Genotypes,
  settings: LocusFilters,
  log: Log,
): Genotypes {
  const filters = filtersOf(settings, log);
  const removed = filters.map(() => 0);
  let left = 0;
  function judge(site: Site, kept: Site[]): void {
    left++;
    const failed = filters.findIndex((filter) => !filter.keeps(site));
    if (failed < 0) kept.push(site);
    else removed[failed]++;
  }
  function report(): void {
    filters.forEach(({ flag, fault }, i) => {
      const summary = `${flag} removed ${removed[i]} of ${count(left, 'locus', 'loci')}, those ${fault}`;
      left -= removed[i];
      if (left === 0 && !settings.isPart)
        throw new DataError(`${summary}; none is left, so loosen it`);
      if (flag === '--one-per-locus' && removed[i] > MOST_SNPS_PER_LOCUS * left) {
        log.warn(`${summary}; it is meant for files whose CHROM is a short locus, as in RAD data`);
      } else log.note(summary);
    });
  }
  return { samples, variants: filters.length > 0 ? mapLoci(variants, judge, report) : variants };
}
