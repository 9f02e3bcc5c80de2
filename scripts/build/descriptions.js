import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { BUNDLING, fromSources, mainOf } from './bundling.js';
import { ROOT, TOOLS } from './workspace.js';

const RUN_TOOL = join(ROOT, 'packages/cli/src/run-tool.ts');

const describingInstead = {
  name: 'describing-instead',
  setup(build) {
    build.onLoad({ filter: /run-tool\.ts$/ }, () => ({
      contents: `import { describeTool } from './description.js';
        export const descriptions = [];
        export const runTool = (tool) => descriptions.push(describeTool(tool));`,
    }));
    // No tool gets to run, so nothing that is loaded on demand is needed.
    build.onResolve({ filter: /./ }, ({ path, kind }) =>
      kind === 'dynamic-import' ? { path, external: true } : undefined,
    );
  },
};

/** Every tool's flags and examples, read from its source without running it. */
export async function describeTools() {
  const folder = mkdtempSync(join(tmpdir(), 'thalweg-flags-'));
  const contents = [
    ...TOOLS.map((tool) => `import ${JSON.stringify(mainOf(tool))};`),
    `export { descriptions } from ${JSON.stringify(RUN_TOOL)};`,
  ].join('\n');
  try {
    const outfile = join(folder, 'descriptions.mjs');
    const plugins = [describingInstead, fromSources];
    await build({ ...BUNDLING, stdin: { contents, resolveDir: ROOT }, plugins, outfile });
    return (await import(pathToFileURL(outfile))).descriptions;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
