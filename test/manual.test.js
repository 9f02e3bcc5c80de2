// The manual must speak of today's product.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { ROOT, workspace } from './support/shell.js';

const read = (path) => readFileSync(`${ROOT}/${path}`, 'utf8');

test('every message on the troubleshooting page is one that the tools print', () => {
  const source = ['packages', 'tools']
    .flatMap((top) => readdirSync(`${ROOT}/${top}`).map((name) => `${top}/${name}/src`))
    .flatMap((folder) =>
      readdirSync(`${ROOT}/${folder}`, { recursive: true }).map((file) => `${folder}/${file}`),
    )
    .filter((path) => path.endsWith('.ts'))
    .map(read)
    .join('\n');
  const messages = [...read('docs/troubleshooting.md').matchAll(/^\| `(.+?)` /gm)].map(
    ([, text]) => text,
  );
  assert.ok(messages.length > 50);
  assert.deepEqual(
    messages.filter((message) => !source.includes(message)),
    [],
  );
});

const blocksOf = (page, language) =>
  [...read(page).matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'gm'))].map(
    ([, text]) => text,
  );

test('the README shows what its pipeline prints', () => {
  const [transcript] = blocksOf('README.md', 'console');
  const commands = transcript.match(/(?<=^\$ ).*/gm);
  assert.ok(commands.length > 3);
  assert.equal(
    workspace().output(`set -e; { ${commands.join('\n')}; } 2>&1`),
    transcript.replace(/^\$ .*\n/gm, ''),
  );
});

/** What each tutorial tells its reader to expect. */
const FINDINGS = {
  barriers: [/\n\d+\tsite02\tsite01\t/, 'map.pdf'],
  resistance: [/RVI\nSLOPE\t1\n/, 'routes.png'],
  climate: [/best is K = 3[^]* over 40 candidate loci/, 'offset.png'],
};

for (const page of readdirSync(`${ROOT}/docs/tutorials`)) {
  const name = page.replace('.md', '');
  test(`the tutorial on ${name} runs as written`, () => {
    const { output, path } = workspace();
    const printed = output(`set -e; { ${blocksOf(`docs/tutorials/${page}`, 'sh').join('')} } 2>&1`);
    const [finding, figure] = FINDINGS[name];
    assert.match(printed, finding);
    assert.doesNotMatch(printed, /warning/);
    assert.ok(existsSync(path(`${name}/${figure}`)));
  });
}

test('every link in the manual leads somewhere', () => {
  const anchorsOf = (page) =>
    read(page)
      .match(/(?<=^#+ ).*/gm)
      .map((title) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
  const docs = readdirSync(`${ROOT}/docs`, { recursive: true }).filter((file) =>
    file.endsWith('.md'),
  );
  const broken = ['README.md', ...docs.map((file) => `docs/${file}`)].flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)]
      .filter(([, file, anchor]) => {
        const target = file ? join(dirname(page), file) : page;
        return !existsSync(`${ROOT}/${target}`) || (anchor && !anchorsOf(target).includes(anchor));
      })
      .map(([link]) => `${page}: ${link}`),
  );
  assert.deepEqual(broken, []);
});
