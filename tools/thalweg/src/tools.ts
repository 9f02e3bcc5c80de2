import { readFileSync } from 'node:fs';
import type { ToolDescription } from '@thalweg/cli';

/** The build writes these beside the bundle, from each tool's definition of its flags. */
export const readTools = (): ToolDescription[] =>
  JSON.parse(readFileSync(new URL('./tools.json', import.meta.url), 'utf8')) as ToolDescription[];

export function listTools(tools: readonly ToolDescription[], commandList: string): string {
  const rows = tools
    .filter(({ name }) => name !== 'thalweg')
    .map(({ name, summary }) => `  ${name.padEnd(18)}${summary}`);
  return `Tools for studying how rivers and landscapes shape genes. Each has --help.

${rows.join('\n')}

Commands of thalweg itself:

${commandList}
`;
}
