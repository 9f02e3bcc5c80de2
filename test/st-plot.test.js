import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { createPairMatrix, createRandom } from '@thalweg/numerics';
import * as plots from '@thalweg/plots';
import { responseCurve } from '@thalweg/resistance';
import {
  needsPoppler,
  odd,
  ODD_NAME,
  pointsOf,
  readOff,
  textsOf,
  wordsOf,
} from './support/figures.js';
import { asciiGrid } from './support/rasters.js';
import { assertAllClose, assertClose } from './support/results.js';
import { workspace } from './support/shell.js';
import { collection, line, MAKE_NETWORK, TOY_FILES, tsv } from './support/toy.js';

const [BLUE, VERMILION, GREY, INK] = ['#0072b2', '#d55e00', '#777777', '#222222'];
const TESTS = 'locus chrom pos variable effect z p p_calibrated p_adjusted candidate';
const { run, output, read, write, fails, path } = workspace({
  ...TOY_FILES,
  'fish.popmap': odd(TOY_FILES['fish.popmap']),
  'gen.tsv': odd(TOY_FILES['gen.tsv']),
  'fish.coords': TOY_FILES['fish.coords'].replace('-0.001', '-0.05'),
  'pairs.tsv': tsv(
    'from to observed_D predicted_D abs_diff',
    'a b 1 2 1',
    'a c 5 4 1',
    'b c 3 3 0',
  ),
  'rvi.tsv': odd(tsv('variable RVI', 'slope 0.25', 'A 0.9')),
  'log.tsv': tsv('Generation Worst Best Mean Stdev', '1 1 5 3 1', '2 2 8 4 1'),
  'model.tsv': odd(tsv('VAR WEIGHT TRANSFORM SHAPE', 'A -0.5 0 0')),
  'pca.tsv': tsv('sample PC1 PC2 PC3', 'a1 -3 1 7', 'b1 2 2 8', 'c1 1 -3 9'),
  'eig.tsv': tsv(
    'axis eigenvalue proportion tracy_widom p',
    '1 6 0.6 9 0.001',
    '2 3 0.3 0 0.5',
    '3 1 0.1 9 0.001',
  ),
  'q.tsv': tsv('sample Q1 Q2', 'a1 1 0', 'b1 0.75 0.25', 'c1 0.1 0.9'),
  'entropy.tsv': tsv('K run cross_entropy', '1 1 0.9', '2 1 0.5', '2 2 0.9', '3 1 0.6'),
  'tests.tsv': odd(
    tsv(
      TESTS,
      'x 1 100 A 1 1 0.01 0.1 1 FALSE',
      'y 1 300 A 1 1 1e-500 1e-400 1e-399 TRUE',
      'x 1 100 rain 1 1 1 1 1 FALSE',
    ),
  ),
  'land.asc': asciiGrid([
    [1, 2, 3, 4],
    [5, 6, 7, 80],
  ]),
  'patches.tsv': odd(tsv('id x y other', 'A 0.5 1.5 p', 'z 3.5 0.5 q')),
});
run(`${MAKE_NETWORK} --sites sites.tsv | st-fit -g gen.tsv | tee fit.json | stree-dendro > tree.nwk
  st-streamdist fit.json > km.tsv
  cost-dist patches.tsv --resistance land.asc --paths paths.json
  cp "$FIXTURES"/resistance/v1/*.{HallOfFame.tsv,run.json} . && cp *.HallOfFame.tsv hall.tsv`);

const drawn = new Map();
const svg = (call) => drawn.get(call) ?? drawn.set(call, output(`st-plot ${call}`)).get(call);
const dotsIn = (call, colour) => readOff(svg(call), pointsOf(svg(call), colour, { dots: true }));
const assertDots = (call, colour, expected, tolerance = 0.01) =>
  assertAllClose(dotsIn(call, colour).slice(-expected.length).flat(), expected.flat(), tolerance);

test('a name with markup in it stays text in every figure that shows names', () => {
  for (const call of [
    ...[
      'network fit.json',
      'subgraph fit.json rivers.geojson',
      'dendrogram tree.nwk',
      'dendrogram fit.json',
    ],
    ...[
      'heatmap gen.tsv',
      'snap sites.tsv',
      'importance rvi.tsv',
      'response model.tsv',
      'pca pca.tsv fish.popmap',
    ],
    ...[
      'ancestry q.tsv fit.json',
      'manhattan tests.tsv',
      'qq tests.tsv',
      'raster land.asc patches.tsv paths.json',
    ],
  ]) {
    const figure = svg(call);
    assert.ok(
      wordsOf(figure).some((text) => text.includes(ODD_NAME)),
      call,
    );
    assert.doesNotMatch(figure, /<b>|&(?!#\d+;)|[ "ML]NaN|undefined|Infinity/, call);
  }
});

test('values can be read back off the axes', () => {
  assertDots('fit pairs.tsv', BLUE, [
    [2, 1],
    [4, 5],
    [3, 3],
  ]);
  assert.ok(wordsOf(svg('fit pairs.tsv')).includes('R² = 0.75 over 3 pairs'));
  assertDots('scatter gen.tsv km.tsv', BLUE, [
    [30, 3],
    [36, 6],
    [17, 5],
    [6, 3],
    [27, 6],
    [33, 9],
  ]);
  assert.equal(svg('snap sites.tsv'), svg('snap fit.json'));
  assertDots('pca pca.tsv', BLUE, [
    [-3, 1],
    [2, 2],
    [1, -3],
  ]);
  assertDots('pca pca.tsv eig.tsv --axes 3,1', BLUE, [
    [7, -3],
    [8, 2],
    [9, 1],
  ]);
  assert.ok(wordsOf(svg('pca pca.tsv eig.tsv --axes 3,1')).includes('PC3 (10.0% of the variance)'));
  assertDots('scree eig.tsv', VERMILION, [[1, 60]]);
  assertDots('scree eig.tsv', GREY, [
    [2, 30],
    [3, 10],
  ]);
  assertDots('entropy entropy.tsv', VERMILION, [[3, 0.6]]);
  const one = 'tests.tsv --variables rain';
  assert.deepEqual(
    wordsOf(svg(`manhattan ${one}`)).filter((text) => text.includes(':')),
    ['rain: 0 candidates of 1'],
  );
  write('one.tsv', read('tests.tsv').replace(/.*rain.*\n/, ''));
  assertDots('manhattan one.tsv', VERMILION, [[300, 400]], 0.1);
  assertDots(
    'qq one.tsv',
    BLUE,
    [
      [-Math.log10(0.25), 400],
      [-Math.log10(0.75), 1],
    ],
    0.1,
  );

  const lineIn = (call, colour) => readOff(svg(call), pointsOf(svg(call), colour)).slice(2);
  assertAllClose(lineIn('fitness log.tsv', BLUE).flat(), [1, 5, 2, 8], 0.01);
  assertAllClose(
    [0, -1].flatMap((end) => lineIn('response model.tsv', BLUE).at(end)),
    [0, 0.5, 10, 0],
    0.01,
  );
  const ends = Array.from(svg('importance rvi.tsv').matchAll(/H([\d.]+)V/g), ([, x]) => [+x, 0]);
  assertAllClose(
    readOff(svg('importance rvi.tsv'), ends).map(([x]) => x),
    [0.9, 0.25],
    0.001,
  );
  const tips = dotsIn('dendrogram tree.nwk', INK).map(([depth]) => depth);
  assertAllClose(tips.sort(), [0, 3, 5, 6], 0.01);
});

test("response curves are the transforms' formulas", () => {
  const x = Array.from({ length: 101 }, (_, i) => i / 10);
  for (let transform = 1; transform <= 8; transform++) {
    const plain = x
      .map((value) => (transform % 2 ? value : 10 - value))
      .map((value) => (transform < 5 ? value * Math.exp(-value / 3) : 1 - Math.exp(-value / 3)))
      .map((value) => ((transform - 1) % 4 >= 2 ? -value : value));
    const [low, high] = [Math.min(...plain), Math.max(...plain)];
    assertAllClose(
      responseCurve({ weight: 0.5, transform, shape: 3 }),
      plain.map((value) => (0.5 * (value - low)) / (high - low)),
      1e-9,
    );
  }
  assert.ok(
    wordsOf(svg('response hall.tsv')).includes('Covariates are rescaled to run from 0 to 10'),
  );
  assert.ok(
    !wordsOf(svg('response *.HallOfFame.tsv')).includes(
      'Covariates are rescaled to run from 0 to 10',
    ),
  );
  assert.ok(pointsOf(svg('models hall.tsv'), VERMILION, { dots: true }).length > 6);
});

test('a map has true proportions and a true scale bar, even across the date line', () => {
  for (const east of [10, 179.9]) {
    const wrap = (long) => (long > 180 ? long - 360 : long);
    write(
      'north.json',
      collection([
        line({ v: 0 }, [east, 60], [wrap(east + 0.2), 60]),
        line({ v: 1 }, [east, 60], [east, 60.1]),
      ]),
    );
    const map = output('st-plot network north.json --by v');
    const lengths = Array.from(
      map.matchAll(/<path d="M(\S+) (\S+)L(\S+) ([\d.]+)" fill="none" stroke="#(?!222222)/g),
      ([, ...ends]) => Math.hypot(ends[0] - ends[2], ends[1] - ends[3]),
    );
    const [, left, right, km] = /d="M(\S+) \S+ \S+L(\S+) [^"]*"[^>]*>\n<text[^>]*>(\d+) km/.exec(
      map,
    );
    assertAllClose(
      lengths.map((length) => (length * km) / (right - left)),
      [11.12, 11.12],
      0.02,
    );
  }
});

test('the edge with the largest value is the darkest', () => {
  const darkest = pointsOf(svg('network fit.json'), '#440154');
  const site = textsOf(svg('network fit.json')).find(({ text }) => text === 'D');
  assert.ok(darkest.some(([x, y]) => Math.hypot(x - site.x, y - site.y) < 10));
});

test('a raster has north up, with its patches and routes in place', () => {
  const figure = svg('raster land.asc patches.tsv paths.json');
  const [x, y, width, height] = /<image x="(.*?)" y="(.*?)" width="(.*?)" height="(.*?)"/
    .exec(figure)
    .slice(1)
    .map(Number);
  assertClose(width / height, 2, 0.001);
  const places = [x + width / 8, y + height / 4, x + (7 * width) / 8, y + (3 * height) / 4];
  assertAllClose(pointsOf(figure, INK, { dots: true }).slice(-2).flat(), places, 0.02);
  const route = pointsOf(figure, VERMILION).slice(2);
  assertAllClose([...route[0], ...route.at(-1)], places, 0.02);
  assert.equal(
    output('st-plot raster land.asc --paths paths.json --patches - < patches.tsv'),
    figure,
  );
  assert.ok(wordsOf(svg('raster land.asc patches.tsv --id other --band 1')).includes('q'));
  fails('st-plot raster land.asc --band 2', 2, /has 1 band/);
});

test('ancestry bars have their heights, and pies need coordinates', () => {
  const bars = svg('ancestry q.tsv');
  const heights = readOff(bars, pointsOf(bars, BLUE)).map(([, share]) => share);
  assertAllClose(heights.slice(2, -1), [1, 1, 0.75, 0.75, 0.1, 0.1], 0.001);
  const pies = (figure) => figure.match(/<path d="[^"]*A5 5/g)?.length ?? 0;
  assert.deepEqual(
    [bars, svg('ancestry fish.coords q.tsv'), svg('ancestry q.tsv fit.json')].map(pies),
    [0, 5, 5],
  );
  assert.equal(svg('ancestry q.tsv --coords fish.coords'), svg('ancestry fish.coords q.tsv'));
  assert.equal(svg('pca pca.tsv --popmap fish.popmap'), svg('pca pca.tsv fish.popmap'));
});

test('labels, sizes and scales follow their flags', () => {
  const figure = svg(
    'scatter gen.tsv km.tsv --title T --x-label X --y-label Y --width 183 --height 60',
  );
  assert.ok(['T', 'X', 'Y'].every((text) => wordsOf(figure).includes(text)));
  assert.match(figure, /width="183mm" height="60mm"/);
  assert.ok(wordsOf(svg('heatmap gen.tsv --legend FST --log')).includes('FST, log scale'));
  assert.ok(wordsOf(svg('network fit.json --by CODE')).includes('r2'));
  assert.ok(wordsOf(svg('dendrogram fit.json --by LENGTH_KM')).includes('LENGTH_KM, summed'));
});

test('a PNG has its size and resolution', () => {
  run(
    'st-plot heatmap gen.tsv --width 101.6 --dpi 100 -o a.png && st-plot heatmap gen.tsv --format png > b',
  );
  const [a, b] = ['a.png', 'b'].map((name) => readFileSync(path(name)));
  assert.deepEqual([a.readUInt32BE(16), b.readUInt32BE(16)], [400, 1051]);
  assert.deepEqual([a.toString('latin1', 37, 41), a.readUInt32BE(41)], ['pHYs', 3937]);
});

test('a PDF embeds its font, keeps text, and is the same each time', needsPoppler, () => {
  run(
    'st-plot heatmap gen.tsv -o a.pdf && cat gen.tsv | st-plot heatmap - -o b.pdf && st-plot heatmap gen.tsv --format pdf | cmp - a.pdf',
  );
  assert.ok(output('pdftotext a.pdf -').includes(ODD_NAME));
  assert.match(
    output('pdffonts a.pdf | tail -n +3'),
    /^\S+DejaVuSansCondensed .* yes +yes +yes .*\n$/,
  );
  assert.match(run('st-plot heatmap gen.tsv --title 川 -o a.pdf').stderr, /the font has no 川/);
});

test('the wrong kind, file or flag is an error', () => {
  fails('st-plot', 2, /name a kind/);
  fails('st-plot pie q.tsv', 2, /not a kind/, /ancestry/);
  fails('st-plot pca gen.tsv', 1, /gen.tsv: it is not the scores/);
  fails('st-plot pca fish.popmap', 1, /fish.popmap: .*PC1/);
  fails('st-plot scatter gen.tsv', 2, /second matrix/);
  fails('st-plot heatmap gen.tsv q.tsv', 2, /no use for q.tsv/);
  fails('st-plot heatmap gen.tsv --by x', 2, /--by needs another kind/);
  fails('st-plot heatmap gen.tsv -o x.html', 2, /use .svg or .pdf or .png/);
  fails('st-plot network fit.json --by nothing', 1, /fit.json: .*nothing/);
  fails('sed s/0.75/x/ q.tsv | st-plot ancestry', 1, /stdin: line 3: Q1 is "x"/);
  fails('sed s/0.75/0.2/ q.tsv | st-plot ancestry', 1, /b1 sum to 0.45/);
  fails('head -c -4 tests.tsv | st-plot qq', 1, /line 4/);
  fails('head -c -3 tree.nwk | st-plot dendrogram', 1, /cut off/);
  fails('st-plot qq tests.tsv --variables snow', 1, /no variable "snow"/);
});

test('with 500 sites or a million loci, figures stay small and their text apart', () => {
  const random = createRandom(1);
  const names = Array.from({ length: 500 }, (_, i) => `site${i}`);
  const [a, b] = [0, 1].map(() => ({
    label: 'd',
    matrix: createPairMatrix(names, () => random.normal()),
  }));
  const many = (valueOf) => Array.from({ length: 1e6 }, (_, i) => valueOf(i));
  const strengths = many(() => -Math.log10(1 - random.uniform()));
  const scan = {
    ...{
      variable: 'v',
      raw: strengths,
      calibrated: strengths,
      isCandidate: strengths.map((value) => value > 5),
    },
    ...{ chromosome: many((i) => Math.floor(i / 4e4)), position: many((i) => i % 4e4) },
  };
  const ladder = names.reduce(
    (rest, name) => ({ length: 1, children: [{ name, length: 1, children: [] }, rest] }),
    { name: 'last', length: 1, children: [] },
  );
  for (const figure of [
    plots.heatmapFigure(a),
    plots.scatterFigure(a, b),
    plots.dendrogramFigure(ladder),
    plots.manhattanFigure([scan], names.slice(0, 25)),
    plots.qqFigure([scan]),
  ]) {
    assert.ok(plots.toSvg(figure).length < 1.5e6 && figure.height < 660, figure.name);
    const texts = figure.marks.filter(({ kind }) => kind === 'text');
    texts.forEach((one, i) => {
      assert.ok(
        one.size >= 6 && one.x > 0 && one.x < figure.width && one.y > 0 && one.y < figure.height,
      );
      assert.ok(
        texts
          .slice(0, i)
          .filter(({ isUpright }) => isUpright === one.isUpright)
          .every((other) => Math.hypot(one.x - other.x, one.y - other.y) > 5.9),
        one.text,
      );
    });
  }
});

test('tables that R wrote again are known', () => {
  run(
    `awk '{ print (NR > 1 ? NR : "") "\t" $0 }' q.tsv > r.tsv && sed '1s/^\t//' km.tsv > r.km.tsv`,
  );
  assert.equal(svg('ancestry r.tsv'), svg('ancestry q.tsv'));
  assert.match(output('st-plot report gen.tsv r.km.tsv'), /against River distance/);
});
