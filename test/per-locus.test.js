// st-gendist --per-locus, and st-fit's fits of loci and resamples.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { SILENT } from '@thalweg/cli/errors';
import { openGenotypes } from '@thalweg/genotypes';
import { findRoutes, networkFromFeatures, populationsOf } from '@thalweg/network';
import {
  createPairMatrix,
  createRandom,
  drawMultiplicities,
  quantile,
  selectNames,
} from '@thalweg/numerics';
import { bootstrapDistances, distancesByLocus, geneticDistances } from '@thalweg/popgen';
import { createFitter, fitNetwork } from '@thalweg/streamtree';
import { check, randoms } from './support/arbitraries.js';
import { surveyFiles } from './support/fish.js';
import {
  assertAllClose,
  assertClose,
  inputOf,
  matrixOf,
  networkOf,
  recordsOf,
} from './support/results.js';
import { workspace } from './support/shell.js';
import { MAKE_NETWORK, TOY_FILES } from './support/toy.js';
import { workbookOf } from './support/workbooks.js';

const files = surveyFiles({ dropout: 0.15 });
const { run, output, read, write, fails } = workspace(files);
const { features, thalweg } = JSON.parse(output(`${MAKE_NETWORK} | tee net.json`));
const network = networkFromFeatures({ features, members: { thalweg } }, SILENT);
const [routes, populations] = [findRoutes(network), populationsOf(network)];

const lines = files['snps.vcf'].trimEnd().split('\n');
const [header, records] = [lines.slice(0, 3), lines.slice(3)];
const vcfOf = (some) => `${[...header, ...some].join('\n')}\n`;
const open = (some) => openGenotypes(inputOf(vcfOf(some)), {}, SILENT);
const edgeValues = (fit) =>
  routes.edges.map(({ reaches }) => fit.network.reaches[reaches[0]].attributes.fittedD ?? NaN);
const fitsIn = (file) =>
  recordsOf(read(file)).map((row) => routes.edges.map((_, edge) => Number(row[`edge_${edge}`])));
const FIT = 'st-fit net.json --genotypes snps.vcf';

test("each locus's matrix is that of the locus alone, in every metric", async () => {
  for (const metric of [
    'FST',
    'LINFST',
    'JOST',
    'CHORD',
    'PDIST',
    'DPS',
    'EUCLIDEAN',
    'BRAY_CURTIS',
  ]) {
    let locus = 0;
    for await (const { matrix } of distancesByLocus(
      await open(records),
      { metric, populations },
      SILENT,
    )) {
      const alone = await geneticDistances(
        await open([records[locus++]]),
        { metric, populations },
        SILENT,
      );
      assertAllClose(matrix.values, selectNames(alone, matrix.names).values, 1e-12);
    }
    assert.equal(locus, records.length);
  }
});

test("each locus's fit is the ordinary fit of that locus alone", async () => {
  for (const [flags, options] of [
    ['', {}],
    ['-w FM67', { weighting: 'FM67' }],
    ['--allow-negative', { allowNegative: true }],
  ]) {
    run(`${FIT} -d FST --per-locus --loci loci.tsv ${flags}`);
    const fits = fitsIn('loci.tsv');
    assert.equal(fits.length, records.length);
    assert.ok(fits.some((fit) => fit.includes(NaN)) && fits.some((fit) => !fit.includes(NaN)));
    for (const [locus, fit] of fits.entries()) {
      const alone = await geneticDistances(
        await open([records[locus]]),
        { metric: 'FST', populations },
        SILENT,
      );
      assertAllClose(fit, edgeValues(fitNetwork(network, routes, alone, options, SILENT)), 1e-12);
    }
  }
});

test('fits that share a design equal those that do not', () => {
  const fit = createFitter(routes, {});
  check(
    fc.property(randoms, (random) => {
      const matrix = createPairMatrix(routes.siteNames, (i, j, pair) =>
        pair < 7 && random.uniform() < 0.4 ? NaN : random.uniform(),
      );
      assertAllClose(
        fit(matrix.values).fitted,
        edgeValues(fitNetwork(network, routes, matrix, {}, SILENT)),
        0,
      );
    }),
    300,
  );
});

test('the pipe gives the same fits, and fittedD and stdevD are their mean and SD', () => {
  const direct = networkOf(output(`${FIT} -d FST --per-locus --loci loci.tsv`)).reaches;
  const gendist = 'st-gendist snps.vcf -p fish.popmap -d FST --per-locus';
  assert.deepEqual(
    networkOf(output(`${gendist} | st-fit net.json -g - --loci piped.tsv`)).reaches,
    direct,
  );
  assert.equal(read('piped.tsv'), read('loci.tsv'));
  assert.deepEqual(
    networkOf(output(`${gendist} -o l.csv.gz && st-fit net.json -g l.csv.gz`)).reaches,
    direct,
  );
  const largest = networkOf(output('st-fit net.json -g l.csv.gz -L MAX')).reaches;
  direct.forEach((reach, i) => {
    const all = fitsIn('loci.tsv').map((fit) => fit[reach.EDGE_ID]);
    assertAllClose(
      all.map((_, locus) => reach[`locD_${locus + 1}`] ?? NaN),
      all,
      0,
    );
    const known = all.filter((value) => !Number.isNaN(value));
    const mean = known.reduce((sum, value) => sum + value) / known.length;
    assertClose(reach.fittedD, mean);
    assertClose(
      reach.stdevD ** 2,
      known.reduce((sum, value) => sum + (value - mean) ** 2, 0) / known.length,
    );
    assert.equal(largest[i].fittedD, Math.max(...known));
  });
});

test('--concat loc fits the records of a CHROM together', () => {
  const grouped = records.map((record, i) =>
    record.replace('chr1', `rad${i >> 3}`).replaceAll('/', '|'),
  );
  write('rad.vcf', vcfOf(grouped));
  write('one.vcf', vcfOf(grouped.slice(8, 16)));
  run('st-fit net.json --genotypes rad.vcf --per-locus -C loc --loci loci.tsv');
  assert.deepEqual(
    recordsOf(read('loci.tsv')).map(({ locus }) => locus),
    ['rad0', 'rad1', 'rad2', 'rad3', 'rad4'],
  );
  const alone = networkOf(
    output('st-gendist one.vcf -p fish.popmap -C loc | st-fit net.json -g -'),
  ).reaches;
  for (const { EDGE_ID, fittedD } of alone)
    assertClose(fitsIn('loci.tsv')[1][EDGE_ID], fittedD ?? NaN);
});

test('threads change nothing, and many loci get no columns of their own', () => {
  const large = workspace(
    surveyFiles({ reaches: 300, sites: 30, fishPerSite: 3, loci: 1500, dropout: 0.1 }),
  );
  large.run(`${MAKE_NETWORK} > net.json`);
  const [one, two] = [1, 2].map((threads) =>
    large.output(`${FIT} -d FST --per-locus -t ${threads} -o fit.tsv --loci -`),
  );
  assert.equal(one, two);
  assert.match(large.read('fit.tsv'), /^.*\tfittedD\tstdevD\n/);
});

test('a stream that broke off, or a bad row, is an error', () => {
  run('st-gendist snps.vcf -p fish.popmap --per-locus > long.tsv');
  write('bad.vcf', vcfOf([...Array(100).fill(records).flat(), 'chr1\t9\t.\tA']));
  fails(
    'st-gendist bad.vcf -p fish.popmap --per-locus 2>/dev/null | st-fit net.json -g -',
    1,
    /cut off/,
  );
  fails('sed 20p long.tsv | st-fit net.json -g -', 1, /line 21/);
  fails('sed "20s/site/other/" long.tsv | st-fit net.json -g -', 1, /line 20: "other/);
  fails('head -n 20 long.tsv | st-fit net.json -g -', 1, /line 20: .* after 4 of 15 pairs/);
  fails('head -n 1 long.tsv | st-fit net.json -g -', 1, /no loci/);
  fails('st-gendist snps.vcf --per-locus -d PC', 2, /all loci at once/);
  fails(
    'st-gendist snps.vcf -p fish.popmap | st-fit net.json -g - --bootstrap 9',
    2,
    /needs --genotypes/,
  );
  fails(`${FIT} --loci x.tsv`, 2, /needs --per-locus/);
});

test('a resample is the distance over its loci, each repeated as drawn', async () => {
  for (const more of [
    { metric: 'LINFST' },
    { metric: 'JOST' },
    { metric: 'DPS' },
    { metric: 'FST', locAgg: 'MEDIAN' },
  ]) {
    const options = { ...more, populations };
    const { matrix, resamples } = await bootstrapDistances(
      await open(records),
      options,
      { resamples: 3, random: createRandom(5) },
      SILENT,
    );
    assertAllClose(
      matrix.values,
      (await geneticDistances(await open(records), options, SILENT)).values,
      1e-12,
    );
    const random = createRandom(5);
    const draws = records.map(() => drawMultiplicities(random, 3));
    for (const [i, resample] of [...resamples].entries()) {
      const drawn = records.flatMap((record, locus) => Array(draws[locus][i]).fill(record));
      assertAllClose(
        resample.values,
        (await geneticDistances(await open(drawn), options, SILENT)).values,
        1e-12,
      );
    }
  }
});

test("the draws are Poisson, and quantiles are R's", () => {
  const draws = drawMultiplicities(createRandom(1), 100_000);
  [1, 1, 1 / 2, 1 / 6].forEach((share, times) =>
    assertClose(draws.filter((each) => each === times).length / 1e5, share / Math.E, 0.005),
  );
  assertAllClose(
    [0, 0.25, 0.9, 1].map((share) => quantile([1, 2, 4, 8], share)),
    [1, 1.75, 6.8, 8],
    1e-12,
  );
});

test('--bootstrap adds intervals that follow the seed and the confidence', () => {
  const edges = (flags) => recordsOf(output(`${FIT} ${flags} -o fit.json --edges -`));
  const column = (rows, name) => rows.map((row) => Number(row[name]));
  const width = (rows) => rows.reduce((sum, row) => sum + (row.fittedD_hi - row.fittedD_lo), 0);
  for (const mode of ['', '--per-locus']) {
    const [wide, again, other, narrow] = ['1', '1 -t 1', '2', '1 --confidence 0.5'].map((rest) =>
      edges(`${mode} --bootstrap 100 --seed ${rest}`),
    );
    assert.deepEqual(again, wide);
    assert.notDeepEqual(other, wide);
    assertAllClose(column(wide, 'fittedD'), column(edges(mode), 'fittedD'), 1e-12);
    assert.ok(
      wide.every((row) => +row.fittedD_lo <= +row.fittedD && +row.fittedD <= +row.fittedD_hi),
    );
    assert.ok(width(narrow) > 0 && width(narrow) < width(wide) / 2);
  }
  const matrix = output('st-gendist snps.vcf -p fish.popmap | tee gen.tsv');
  assert.equal(matrixOf(matrix).names.length, 6);
  assert.doesNotMatch(
    output(`${FIT} --per-locus --bootstrap 9 | st-fit -g gen.tsv`),
    /fittedD_lo|stdevD|locD_/,
  );
});

test('--edges lists the edges by distance per km', () => {
  const rows = recordsOf(
    workspace(TOY_FILES).output(`${MAKE_NETWORK} | st-fit -g gen.tsv -o /dev/null --edges -`),
  );
  assert.deepEqual([rows[0].km, rows[1].km], ['7', '6']);
  assertAllClose(
    rows.map((row) => +row.fittedD_per_km),
    [4 / 7, 3 / 6, 0.1, 0.1],
    1e-12,
  );
  assert.deepEqual(
    [[rows[1].from, rows[1].to].sort(), rows[1].reaches, rows[1].fittedD_lo],
    [['B', 'C'], '2', 'NA'],
  );
});

test('what the data cannot support is marked', () => {
  write(
    'most.txt',
    [...populations]
      .filter(([, site]) => site !== 'site1')
      .map(([sample]) => `${sample}\n`)
      .join(''),
  );
  const edges = recordsOf(
    output(`${FIT} --samples most.txt --bootstrap 20 -o gaps.json --edges -`),
  );
  const unresolved = edges.filter((row) => row.unresolved !== 'NA');
  assert.ok(
    unresolved.length > 1 &&
      unresolved.every((row) => row.fittedD !== 'NA' && row.fittedD_lo === 'NA'),
  );
  assert.match(output('st-plot network gaps.json'), /edges unresolved/);
  assert.match(run('stree-dendro gaps.json').stderr, /warning: the river alone places site1 /);
  const few = run(`${FIT} --per-locus --region chr1:1-5000 --bootstrap 9 | st-plot network`);
  assert.match(few.stderr, /5 loci are too few/);
  assert.match(few.stdout, /Mean of single loci/);
  assert.match(
    run('st-network rivers.geojson --coords fish.coords | st-fit --genotypes snps.vcf').stderr,
    /R² is below 0/,
  );
});

test('distances by locus in a workbook warn of the sheets that are not read', () => {
  const rows = output('st-gendist snps.vcf --network net.json --per-locus --region chr1:1-5000')
    .trimEnd()
    .split('\n')
    .map((line) => line.split('\t'));
  write('loci.xlsx', workbookOf({ first: rows, second: rows }));
  assert.match(run('st-fit net.json -g loci.xlsx').stderr, /read only the first sheet/);
});
