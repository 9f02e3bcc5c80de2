// The report, in a real browser with no network.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { CHROMIUM, needsChromium, odd, ODD_NAME } from './support/figures.js';
import { workspace } from './support/shell.js';
import { MAKE_NETWORK, RIVERS, TOY_FILES, tsv } from './support/toy.js';

const CODE = '</script><img src=x>';
const { run, path } = workspace({
  ...TOY_FILES,
  'rivers.geojson': JSON.stringify(RIVERS).replace('r2', CODE),
  'fish.popmap': odd(TOY_FILES['fish.popmap']),
  'gen.tsv': odd(TOY_FILES['gen.tsv']),
  'q.tsv': tsv('sample Q1 Q2', 'a1 1 0', 'b1 0.75 0.25'),
  'tests.tsv': tsv(
    'locus chrom pos f p p_calibrated p_adjusted candidate',
    'x 1 5 1 0.5 0.5 1 FALSE',
    'hit 1 9 9 1e-9 1e-9 2e-9 TRUE',
  ),
});

let browser;
after(() => browser?.close());

async function openReport() {
  if (!browser) {
    run(`${MAKE_NETWORK} | st-fit -g gen.tsv --pairs pairs.tsv > fit.json && st-streamdist fit.json > km.tsv
      st-mantel gen.tsv km.tsv | st-plot report fit.json gen.tsv km.tsv pairs.tsv q.tsv tests.tsv - --title "${ODD_NAME}" -o report.html`);
    browser = await chromium.launch({ executablePath: CHROMIUM });
  }
  const page = await browser.newPage({ offline: true, viewport: { width: 1100, height: 1000 } });
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => faults.push(message.text()));
  page.on(
    'request',
    (request) => /^(data:|file:.*report.html$)/.test(request.url()) || faults.push(request.url()),
  );
  await page.goto(pathToFileURL(path('report.html')).href);
  return { page, faults };
}

async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

test(
  'it holds the figures, tables, commands and papers, and names stay text',
  needsChromium,
  async () => {
    const { page, faults } = await openReport();
    assert.deepEqual([await page.title(), await page.innerText('h1')], [ODD_NAME, ODD_NAME]);
    assert.equal(await page.locator('b, img').count(), 0);
    assert.equal(await page.locator('figure svg').count(), 11);
    const tables = await page.innerText('#tables');
    for (const text of [ODD_NAME, 'fittedD_per_km', 'genXgeo', 'hit'])
      assert.ok(tables.includes(text), text);
    assert.match(
      await page.innerText('#commands'),
      /^st-network rivers.geojson .*# Thalweg \d.*\nst-fit -g gen.tsv.*\nst-plot report .* '<b>&'\\''\(x\):,' /m,
    );
    assert.match(await page.innerText('#cite'), /Caye[^]*Frichot[^]*Kalinowski[^]*Mantel/);
    assert.deepEqual(faults, []);
  },
);

test(
  'the map shows values under the pointer, pans, zooms and changes colour',
  needsChromium,
  async () => {
    const { page, faults } = await openReport();
    const shown = [];
    for (const part of await page.locator('[data-reach], [data-site]').all()) {
      await page.mouse.move(...(await middleOf(part)));
      shown.push((await page.locator('.tip > *').allTextContents()).join(' '));
    }
    assert.ok(
      shown.some(
        (text) => text.startsWith('HYRIV_ID 2 LENGTH_KM 20 fittedD 2 ') && text.includes(CODE),
      ),
      shown.join('\n'),
    );

    const reach = page.locator('[data-reach]').first();
    const [before, scale] = [await middleOf(reach), await page.innerText('.scale')];
    const assertAt = async (expected) => {
      const now = await middleOf(reach);
      assert.ok(
        Math.hypot(now[0] - expected[0], now[1] - expected[1]) < 2,
        `${now} is not ${expected}`,
      );
    };
    await page.mouse.move(500, 500);
    await page.mouse.down();
    await page.mouse.move(560, 470);
    await page.mouse.up();
    await assertAt([before[0] + 60, before[1] - 30]);
    await page.click('.whole');
    await assertAt(before);

    await page.mouse.move(500, 500);
    await page.mouse.wheel(0, -100);
    await page.waitForFunction(
      () => globalThis.document.querySelector('.rivers').viewBox.baseVal.width < 16000,
    );
    await assertAt(before.map((at) => 500 + 1.25 * (at - 500)));
    await page.click('.in');
    assert.ok(parseFloat(await page.innerText('.scale')) < parseFloat(scale));

    const colour = await reach.getAttribute('stroke');
    await page.selectOption('select', 'EDGE_ID');
    assert.notEqual(await reach.getAttribute('stroke'), colour);
    assert.match(await page.textContent('.legend:visible'), /Each colour is an edge/);
    assert.deepEqual(faults, []);
  },
);
