// The linter's own settings must refuse an import that runs the wrong way.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { ESLint } from 'eslint';
import typescript from 'typescript-eslint';
import { PACKAGE_ORDER } from '../scripts/one-way-imports.js';
import { ROOT } from './support/shell.js';

const eslint = new ESLint({ cwd: ROOT, overrideConfig: typescript.configs.disableTypeChecked });

async function refuses(folder, code, rule = /one-way-imports/) {
  const [{ messages }] = await eslint.lintText(code, { filePath: `${folder}/src/made-up.ts` });
  assert.deepEqual(
    messages.filter(({ fatal }) => fatal),
    [],
  );
  return messages.some(({ ruleId }) => rule.test(ruleId));
}

test('every package has a place in the order', () => {
  assert.deepEqual(PACKAGE_ORDER.toSorted(), readdirSync(`${ROOT}/packages`).sort());
});

test('at each layer, an import may run down and not up', async () => {
  for (const [upper, lower] of [
    ['tools/st-fit', 'packages/streamtree-files'],
    ['packages/popgen-files', 'packages/popgen'],
    ['packages/streamtree', 'packages/network'],
    ['packages/network', 'packages/geo'],
    ['packages/tables', 'packages/numerics'],
    ['packages/numerics', 'packages/cli'],
  ]) {
    const importing = (folder) => `import '@thalweg/${folder.split('/')[1]}';`;
    assert.equal(await refuses(upper, importing(lower)), false, upper);
    assert.equal(await refuses(lower, importing(upper)), true, lower);
  }
});

test('no other way of writing it gets through', async () => {
  for (const code of [
    "import type { A } from '@thalweg/popgen';",
    "export { a } from '@thalweg/popgen';",
    "export * from '@thalweg/popgen/part';",
    "await import('@thalweg/popgen');",
    "export type A = import('@thalweg/popgen').A;",
    "import '../../popgen/src/index.js';",
  ]) {
    assert.ok(await refuses('packages/tables', code), code);
  }
  assert.ok(await refuses('tools/st-run', "import '@thalweg/st-fit';"));
  assert.ok(await refuses('packages/unplaced', "import '@thalweg/cli';"));
});

test('method code opens no file', async () => {
  for (const code of ["import 'node:fs';", "import { openInput } from '@thalweg/cli/io';"]) {
    assert.ok(await refuses('packages/popgen', code, /no-restricted-imports/), code);
  }
});
