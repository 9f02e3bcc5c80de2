import { memoryLimit, threadCount, type Run } from '@thalweg/cli';
import { loadGdal, projectPoints } from '@thalweg/geo';

const BUILDS = { native: 'native (gdal-async)', wasm: 'WebAssembly (gdal3.js)' };

async function whyThisBuild(): Promise<string> {
  if (process.env.THALWEG_GDAL) return ', as THALWEG_GDAL asks';
  return loadGdal('native').then(
    () => '',
    ({ message }: Error) => `, since gdal-async does not load: ${message.split('\n').at(-1)}`,
  );
}

/** What this installation runs on. Fails if GDAL does not start, or cannot find PROJ's data. */
export async function diagnose({ step }: Run): Promise<string> {
  const { build } = await loadGdal();
  await projectPoints([[87, 27]], 'EPSG:32645');
  const facts = {
    Thalweg: step.version,
    Node: `${process.version}, ${process.platform} ${process.arch}`,
    GDAL: BUILDS[build] + (await whyThisBuild()),
    PROJ: 'its database answers',
    Threads: `${threadCount()} by default`,
    Memory: `${(memoryLimit() / 2 ** 30).toFixed(1)} GiB`,
  };
  return Object.entries(facts)
    .map(([name, fact]) => `${name.padEnd(9)}${fact}\n`)
    .join('');
}
