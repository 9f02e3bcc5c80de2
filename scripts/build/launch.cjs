// Starts a tool. Its bundle is a plain script, since only that can use V8's code cache on Node 20.
const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { pathToFileURL } = require('node:url');
const { Script } = require('node:vm');

/** V8 checks a cache against its own version and flags, but not against Node's patches to it. */
const cacheOf = (file) => `${file}.${process.version}-${process.platform}-${process.arch}.cache`;

const compile = (filename, cachedData) =>
  new Script(readFileSync(filename, 'utf8'), { filename, cachedData });

function readCache(file) {
  try {
    return readFileSync(cacheOf(file));
  } catch {
    return undefined;
  }
}

function launch(tool) {
  const file = join(__dirname, `${tool}.js`);
  const main = compile(file, readCache(file)).runInThisContext();
  // As with a module's top-level await, a run that is left waiting for nothing must not pass.
  const unfinished = () => (process.exitCode ||= 13);
  process.on('exit', unfinished);
  main(require, pathToFileURL(file).href, (name) => import(name)).then(
    () => process.off('exit', unfinished),
    (error) => {
      process.off('exit', unfinished);
      process.nextTick(() => {
        throw error;
      });
    },
  );
}

module.exports = { cacheOf, compile, launch };
