import { createHash } from 'node:crypto';
import { isDealtTo, type Shard } from '@thalweg/cli/io';
import { mapLoci } from './batches.js';
import { CALLS_PER_WORD } from './packed.js';
import { asPacked, isSnp } from './snp.js';
import type { Genotypes } from './variant.js';
import type { DepthCounts } from './vcf-depth.js';

export interface Share extends Genotypes {
  /** The same for every shard of one file. It is known once the variants are read. */
  fingerprint: () => string;
  /** If only the shard's own stretch was read, so that the whole is judged when the shards meet. */
  depths?: () => DepthCounts;
}

/** For a file that has to be read whole: each shard takes a locus in turn. */
export function dealLoci({ samples, variants }: Genotypes, shard: Shard): Share {
  const hash = createHash('sha256');
  const wordsPerRow = Math.ceil(samples.length / CALLS_PER_WORD);
  let loci = 0;
  return {
    samples,
    variants: mapLoci(variants, (site, batch) => {
      const packed = asPacked(site);
      hash.update(
        isSnp(packed)
          ? packed.words.subarray(packed.start, packed.start + wordsPerRow)
          : packed.alleles,
      );
      if (isDealtTo(shard, loci++)) batch.push(site);
    }),
    fingerprint: () => hash.copy().digest('hex'),
  };
}
