import type { Log } from '@thalweg/cli/errors';
import { NO_CALL, unpackColumn } from '../packed.js';
import { withOnePloidy } from '../ploidy.js';
import { storeVariants } from '../variant-store.js';
import type { Genotypes } from '../variant.js';
import { asNumbers, fitSampleNames, locusWord, STAND_INS } from './names.js';

const NO_ALLELE = '-9';

/** The names of the loci, and then a row for each of a sample's copies. */
export async function* structureLines(genotypes: Genotypes, log: Log): AsyncGenerator<string> {
  const names = fitSampleNames(genotypes.samples, 'replaced', log);
  const { ploidy, variants } = await withOnePloidy(genotypes, log);
  const { loci, kinds, packed } = await storeVariants(variants, names.length);
  const numbers = loci.map(({ alleleNames }) => asNumbers(alleleNames ?? STAND_INS));

  yield `\t${loci.map(locusWord).join('\t')}\n`;
  for (const [sample, name] of names.entries()) {
    const calls = unpackColumn(packed, sample);
    for (let copy = 0; copy < ploidy; copy++) {
      const cells = kinds.map((kind, locus) => {
        if (calls[locus] === NO_CALL) return NO_ALLELE;
        const isAlternate = calls[locus] >= ploidy - copy;
        return numbers[locus][
          typeof kind === 'number' ? +isAlternate : kind.alleles[2 * sample + copy]
        ];
      });
      yield `${name}\t${cells.join('\t')}\n`;
    }
  }
  log.note(
    `wrote ${ploidy === 1 ? 'one row' : 'two rows'} to a sample, under a row of locus names and after a column of labels; ` +
      `ACGT are 1234, and a missing allele is ${NO_ALLELE}`,
  );
}
