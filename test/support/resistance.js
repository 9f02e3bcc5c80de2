import { riverFiles, spec } from './covariates.js';
import { recordsOf } from './results.js';
import { workspace } from './shell.js';
import { tsv } from './toy.js';

const TRUE_MODEL = ['temp 1 5 3', 'rain -0.6 0 0'];

/** A network of 18 sites, and gen.tsv from the true model with noise. */
export function resistanceWorkspace() {
  const space = workspace({ ...riverFiles(250, 18), 'true.tsv': spec(...TRUE_MODEL) });
  space.run(
    'st-network rivers.geojson --coords sites.tsv | tee net.geojson | ' +
      'resist-sim -i true.tsv --noise 0.005 --seed 1 > gen.tsv',
  );
  return {
    ...space,
    rows: (command) => recordsOf(space.output(command)),
    table: (file) => recordsOf(space.read(file)),
  };
}

/** The terms of a row of a hall of fame. */
export const termsOf = (row) =>
  Object.keys(row)
    .filter((name) => `${name}_weight` in row && row[name] === '1')
    .map((name) => ({
      name,
      weight: +row[`${name}_weight`],
      transform: +row[`${name}_trans`],
      shape: +row[`${name}_shape`],
    }));

export const setOf = (row) =>
  termsOf(row)
    .map(({ name }) => name)
    .join();

export const specOf = (row) => spec(...termsOf(row).map((term) => Object.values(term).join(' ')));

export const matrixText = (names, valueOf) =>
  tsv(
    ['', ...names].join(' '),
    ...names.map((a) => [a, ...names.map((b) => (a === b ? 0 : valueOf(a, b)))].join(' ')),
  );
