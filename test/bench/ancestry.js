// Whether geno-snmf, at its defaults, finds simulated admixture.
import { admixed, columnsOf, matchedCorrelation, medianFilled } from '../support/genotypes.js';
import { workspace } from '../support/shell.js';

const DATA_SETS = 5;
const DESIGNS = [
  { samples: 120, populations: 3, drift: 0.3 },
  { samples: 150, populations: 3, drift: 0.15 },
  { samples: 300, populations: 5, drift: 0.15 },
  { samples: 60, populations: 3, drift: 0.15 },
];

/** The shares of the missing calls that we, and the median, fill wrongly. */
function wrongShares(individuals, geno) {
  const wrong = { missing: 0, ours: 0, median: 0 };
  geno
    .trim()
    .split('\n')
    .forEach((filled, locus) => {
      const calls = individuals.map(({ dosages }) => (dosages[locus] < 0 ? null : dosages[locus]));
      medianFilled(calls).forEach((median, i) => {
        wrong.missing += calls[i] === null;
        wrong.ours += +filled[i] !== individuals[i].truth[locus];
        wrong.median += median !== individuals[i].truth[locus];
      });
    });
  return [wrong.ours / wrong.missing, wrong.median / wrong.missing];
}

export function benchAncestry() {
  const { write, read, output } = workspace();
  console.log(
    '\nValidation of geno-snmf\n\n| Samples | K | FST | True K chosen | Lowest r of Q | Calls filled wrongly | By the median |\n|--:|--:|--:|--:|--:|--:|--:|',
  );
  for (const design of DESIGNS) {
    const { samples, populations: k, drift } = design;
    const results = Array.from({ length: DATA_SETS }, (_, i) => {
      const { vcf, q, individuals } = admixed({ ...design, loci: 2000, missing: 0.1, seed: i + 1 });
      write('x.vcf', vcf);
      const chosen = columnsOf(output(`geno-snmf x.vcf -K 1:${k + 2} --seed 1`)).length;
      const r = matchedCorrelation(
        columnsOf(output(`geno-snmf x.vcf -K ${k} --seed 1 --impute x.geno`)),
        q,
      );
      return { chosen, r, wrong: wrongShares(individuals, read('x.geno')) };
    });
    const percent = (side) =>
      `${((100 * results.reduce((sum, { wrong }) => sum + wrong[side], 0)) / DATA_SETS).toFixed(1)}%`;
    const right = results.filter(({ chosen }) => chosen === k).length;
    const lowest = Math.min(...results.map(({ r }) => r)).toFixed(3);
    console.log(
      `| ${[samples, k, drift, `${right} of ${DATA_SETS}`, lowest, percent(0), percent(1)].join(' | ')} |`,
    );
  }
}
