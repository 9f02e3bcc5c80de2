// How a tool is launched.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { cacheOf, compile } from '../dist/lib/launch.cjs';
import { ROOT, workspace } from './support/shell.js';
import { MAKE_NETWORK, TOY_FILES } from './support/toy.js';

const { run, output, write, path } = workspace(TOY_FILES);
run(
  `mkdir bin lib && cp '${ROOT}'/dist/bin/st-network bin && cp '${ROOT}'/dist/lib/{launch.cjs,st-network.js} lib`,
);

test('V8 accepts the code cache that the build made', () => {
  const file = `${ROOT}/dist/lib/st-network.js`;
  assert.equal(compile(file, readFileSync(cacheOf(file))).cachedDataRejected, false);
});

test('with no cache, or one that V8 refuses, the result is the same', () => {
  const expected = output(MAKE_NETWORK);
  assert.equal(output(`bin/${MAKE_NETWORK}`), expected);
  write(cacheOf('lib/st-network.js'), readFileSync(cacheOf(`${ROOT}/dist/lib/st-fit.js`)));
  assert.equal(output(`bin/${MAKE_NETWORK}`), expected);
});

test("a small job loads none of Node's slow modules", () => {
  write('list.cjs', "process.on('exit', () => console.error(process.moduleLoadList.join('\\n')));");
  const { stderr } = run(`NODE_OPTIONS='-r ./list.cjs' ${MAKE_NETWORK}`);
  assert.match(stderr, /^NativeModule fs$/m);
  assert.doesNotMatch(stderr, /^NativeModule (child_process|crypto|worker_threads|zlib)$/m);
});

test('a bug shows its stack, and a run that is left waiting does not pass', () => {
  const ending = (body) => {
    write('lib/made-up.js', `(async function () { ${body} })`);
    return output(
      `node -e "require('${path('lib/launch.cjs')}').launch('made-up')" 2>&1; echo "exit $?"`,
    );
  };
  assert.match(ending('null.x'), /TypeError[^]*made-up\.js:1[^]*exit 1\n$/);
  assert.equal(ending('await new Promise(() => {})'), 'exit 13\n');
});
