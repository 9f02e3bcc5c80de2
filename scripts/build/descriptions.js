import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { BUNDLING, fromSources, mainOf } from './bundling.js';
import { inScratch, ROOT, TOOLS } from './workspace.js';

const RUN_TOOL = join(ROOT, 'packages/cli/src/run-tool.ts');

const describingInstead = {
  name: 'describing-instead',
  setup(build) {
    build.onLoad({ filter: /run-tool\.ts$/ }, () => ({
      contents: `import { describeTool } from './description.js';
        export const descriptions = [];
        export const runTool = (tool) => descriptions.push(describeTool(tool));`,
    }));
    // No tool gets to run, so no kernel is needed, nor what is loaded on demand.
    build.onResolve({ filter: /^\..*\.wasm\.js$/ }, ({ path }) => ({ path, namespace: 'kernel' }));
    build.onLoad({ filter: /./, namespace: 'kernel' }, () => ({
      contents: 'export default new Uint8Array();',
    }));
    build.onResolve({ filter: /./ }, ({ path, kind }) =>
      kind === 'dynamic-import' ? { path, external: true } : undefined,
    );
  },
};

/** Every tool's flags and examples, read from its source without running it. */
export function describeTools() {
  const contents = [
    ...TOOLS.map((tool) => `import ${JSON.stringify(mainOf(tool))};`),
    `export { descriptions } from ${JSON.stringify(RUN_TOOL)};`,
  ].join('\n');
  return inScratch(async (folder) => {
    const outfile = join(folder, 'descriptions.mjs');
    const plugins = [describingInstead, fromSources];
    await build({ ...BUNDLING, stdin: { contents, resolveDir: ROOT }, plugins, outfile });
    return (await import(pathToFileURL(outfile))).descriptions;
  });
}
