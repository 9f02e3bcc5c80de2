// Seeded genotype files of any size, written a locus at a time.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, writeFileSync } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { createRandom } from '@thalweg/numerics';

export const USUAL_SNPS = { samples: 500, populations: 50, loci: 100_000 };

const CHROMOSOMES = 20;
/** Populations descend from this many lineages, which PCA and sNMF should find. */
const LINEAGES = 5;
const BATCH_BYTES = 1 << 20;
const [REFERENCE, MIXED, ALTERNATE, NO_CALL] = ['\t0/0', '\t0/1', '\t1/1', '\t./.'].map((call) =>
  Buffer.from(call).readInt32LE(),
);
const CALLS = Int32Array.of(REFERENCE, MIXED, ALTERNATE, NO_CALL);

export const sampleName = (sample) => `ind${sample + 1}`;

/** Sample i is of population i mod `populations`. The table has no header. */
export function writePopulationMap(path, { samples, populations }) {
  const row = (_, sample) => `${sampleName(sample)}\tpop${(sample % populations) + 1}\n`;
  writeFileSync(path, Array.from({ length: samples }, row).join(''));
}

function* vcfBytes({ samples, populations, loci, missing = 0.05, depths = false, seed = 1 }) {
  const random = createRandom(seed);
  const names = Array.from({ length: samples }, (_, sample) => sampleName(sample));
  yield '##fileformat=VCFv4.2\n##FORMAT=<ID=GT,Number=1,Type=String,Description="Genotype">\n';
  yield `#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT\t${names.join('\t')}\n`;

  const lineages = new Float64Array(LINEAGES);
  const [twoCopies, anyCopy] = [new Int32Array(populations), new Int32Array(populations)];
  const extras = Array.from({ length: 256 }, (_, i) => {
    const [ref, alt] = [1 + (i & 15), i >> 4];
    return Buffer.from(`:${ref + alt}:${ref},${alt}:${30 + (i % 70)}:${7 * alt},0,${11 * ref}`);
  });
  const perChromosome = Math.ceil(loci / CHROMOSOMES);
  const gap = missing * 2 ** 16;
  // A billion calls need a generator that is inline.
  let state = Math.floor(random.uniform() * 2 ** 31) | 1;
  for (let locus = 0; locus < loci;) {
    const batch = Buffer.allocUnsafe(BATCH_BYTES + 200 + 32 * samples);
    const view = new DataView(batch.buffer, batch.byteOffset);
    let at = 0;
    for (; locus < loci && at < BATCH_BYTES; locus++) {
      // Drift adds variance FST/4 to arcsin √p.
      const ancestral = 0.2 + 0.7 * random.uniform();
      for (let i = 0; i < LINEAGES; i++) lineages[i] = ancestral + 0.17 * random.normal();
      for (let i = 0; i < populations; i++) {
        const p = Math.sin(lineages[i % LINEAGES] + 0.3 * (random.uniform() - 0.5)) ** 2;
        twoCopies[i] = p * p * 2 ** 16;
        anyCopy[i] = p * (2 - p) * 2 ** 16;
      }
      const place = `${1 + Math.floor(locus / perChromosome)}\t${100 * (1 + (locus % perChromosome))}`;
      const format = depths ? 'GT:DP:AD:GQ:PL' : 'GT';
      at += batch.latin1Write(`${place}\tsnp${locus + 1}\tA\tG\t.\tPASS\t.\t${format}`, at);
      let bits = state;
      for (let sample = 0, i = 0; sample < samples; sample++) {
        bits ^= bits << 13;
        bits ^= bits >>> 17;
        bits ^= bits << 5;
        const draw = bits >>> 16;
        const copies = ((draw - twoCopies[i]) >>> 31) + ((draw - anyCopy[i]) >>> 31);
        view.setInt32(at, CALLS[(bits & 0xffff) < gap ? 3 : copies], true);
        at += 4;
        if (depths) for (const byte of extras[(bits >>> 8) & 255]) batch[at++] = byte;
        if (++i === populations) i = 0;
      }
      state = bits;
      batch[at++] = 10;
    }
    yield batch.subarray(0, at);
  }
}

/**
 * A bgzip VCF of unlinked SNPs on chromosomes 1 to 20. `depths` adds DP, AD, GQ and PL to each
 * call. `level` is bgzip's: 1 makes a very large file in a fraction of the time.
 */
export async function writeSeededVcf(path, { level = -1, ...design }) {
  const file = openSync(path, 'w');
  const bgzip = spawn('bgzip', ['-@', '2', '-l', String(level)], {
    stdio: ['pipe', file, 'inherit'],
  });
  const [[status]] = await Promise.all([
    once(bgzip, 'close'),
    pipeline(vcfBytes(design), bgzip.stdin),
  ]);
  closeSync(file);
  assert.equal(status, 0, 'bgzip failed');
}
