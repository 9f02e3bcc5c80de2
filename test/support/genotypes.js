import assert from 'node:assert/strict';
import fc from 'fast-check';
import { CallPacker, openGenotypes } from '@thalweg/genotypes';
import { formatVcf, simulateAdmixture } from '@thalweg/simulate';
import { cellsOf, inputOf, recordingLog } from './results.js';
import { tsv } from './toy.js';

export const exactly = (n, item) => fc.array(item, { minLength: n, maxLength: n });

/** For each locus, each sample's dosage or null. Some cross the 16 calls of a word. */
export const dosageRows = (ploidy = 2, leastSamples = 2) =>
  fc
    .oneof(fc.integer({ min: leastSamples, max: 7 }), fc.constantFrom(16, 17, 33))
    .chain((samples) =>
      fc.array(exactly(samples, fc.option(fc.nat(ploidy), { freq: 6 })), {
        minLength: 1,
        maxLength: 20,
        size: 'max',
      }),
    );

export function vcfOfDosages(rows, ploidy = 2) {
  const calls = ploidy === 1 ? ['0', '1'] : ['0/0', '0/1', '1/1'];
  return tsv(
    '##fileformat=VCFv4.2',
    `#CHROM POS ID REF ALT QUAL FILTER INFO FORMAT ${rows[0].map((_, i) => `s${i}`).join(' ')}`,
    ...rows.map(
      (row, i) =>
        `c${i >> 1} ${i + 1} rs${i} C T . . . GT ${row.map((x) => calls[x] ?? '.').join(' ')}`,
    ),
  );
}

export function matrixOfDosages(rows, ploidy = 2) {
  const packer = new CallPacker(rows[0].length);
  for (const row of rows) packer.add(Uint8Array.from(row, (dosage) => dosage ?? 3));
  const loci = rows.map((_, i) => ({ chrom: 'c', pos: i + 1 }));
  return { samples: rows[0].map((_, i) => `s${i}`), loci, ploidy, calls: packer.finish() };
}

/** Each locus's calls as text such as `A/G`, with alleles sorted, and by number if they have no names. */
export async function readCalls(source, options = {}, log = recordingLog()) {
  const input = source.chunks ? source : inputOf(source, 7);
  const { samples, variants, format } = await openGenotypes(input, log, options);
  const [loci, calls] = [[], []];
  for await (const { alleles, ...locus } of variants) {
    const nameOf = (allele) => locus.alleleNames?.[allele] ?? allele;
    const callOf = (i) =>
      [...alleles.subarray(2 * i, 2 * i + 2)]
        .filter((allele) => allele >= 0)
        .map(nameOf)
        .sort()
        .join('/');
    loci.push(locus);
    calls.push(samples.map((_, i) => callOf(i) || '.').join(' '));
  }
  return { format, samples, loci, calls };
}

export function medianFilled(row) {
  const called = row.filter((x) => x !== null).sort();
  const median = (called[(called.length - 1) >> 1] + called[called.length >> 1]) / 2;
  return row.map((x) => x ?? median);
}

export function admixed(design) {
  const { individuals, frequencies } = simulateAdmixture({ seed: 1, ...design });
  const q = individuals[0].ancestry.map((_, a) => individuals.map(({ ancestry }) => ancestry[a]));
  return { individuals, frequencies, q, vcf: [...formatVcf(individuals)].join('') };
}

/** The numeric columns of a table, after its first so many. */
export function columnsOf(text, labels = 1) {
  const [header, ...rows] = cellsOf(text);
  const columns = header.slice(labels).map((_, i) => rows.map((row) => Number(row[labels + i])));
  assert.ok(columns.flat().every(Number.isFinite), text);
  return columns;
}

export function correlation(a, b) {
  const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
  const covariance = (x, y) => mean(x.map((value, i) => value * y[i])) - mean(x) * mean(y);
  return covariance(a, b) / Math.sqrt(covariance(a, a) * covariance(b, b));
}

/** For each wanted column, the position of the column most like it. */
export function matchColumns(columns, wanted) {
  const order = wanted.map((target) => {
    const rs = columns.map((column) => correlation(column, target));
    return rs.indexOf(Math.max(...rs));
  });
  assert.equal(new Set(order).size, wanted.length);
  return order;
}

export const matchedCorrelation = (columns, wanted) =>
  correlation(
    matchColumns(columns, wanted).flatMap((i) => columns[i]),
    wanted.flat(),
  );
