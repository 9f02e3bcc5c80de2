import type { FlagDescription, Run, ToolDescription } from '@thalweg/cli';
import { inFolder } from './folder.js';

/** Text that roff leaves as it is, so that a command can be copied from the page. */
const plain = (text: string): string =>
  text
    .replaceAll('\\', '\\e')
    .replaceAll('-', '\\-')
    .replaceAll("'", '\\(aq')
    .replace(/[^\n -~]/gu, (letter) => {
      const code = (letter.codePointAt(0) as number).toString(16).toUpperCase();
      return `\\[u${code.padStart(4, '0')}]`;
    })
    .replace(/^\./gm, '\\&.');

const verbatim = (text: string): string => `.nf\n${plain(text)}\n.fi`;

function entry({ spellings, takesValue, describe, fallback }: FlagDescription): string {
  const names = spellings.map((spelling) => `\\fB${plain(spelling)}\\fR`).join(', ');
  const text = fallback === undefined ? describe : `${describe} (default: ${fallback})`;
  return `.TP\n${names}${takesValue ? ' \\fIVALUE\\fR' : ''}\n${plain(text)}`;
}

function manPage(tool: ToolDescription, related: string[], version: string): string {
  return `.TH ${tool.name.toUpperCase()} 1 "" "Thalweg ${version}" "Thalweg"
.nh
.ad l
.SH NAME
${plain(`${tool.name} - ${tool.summary}`)}
.SH SYNOPSIS
${verbatim(`${tool.name} ${tool.usage}`)}
.SH OPTIONS
${tool.flags.map(entry).join('\n')}
.SH EXAMPLES
${tool.examples.map(([command, meaning]) => `.TP\n${plain(meaning)}\n${plain(command)}`).join('\n')}
.SH "EXIT STATUS"
0 for success, 1 for bad data and 2 for a bad call.
.SH "SEE ALSO"
${related.map((name) => `\\fB${plain(name)}\\fR(1)`).join(', ')}
`;
}

export async function writeManPages(
  folder: string,
  tools: readonly ToolDescription[],
  { outputs, step }: Run,
): Promise<void> {
  const pathOf = inFolder(folder);
  for (const tool of tools) {
    const others = tools.filter((each) => each !== tool).map(({ name }) => name);
    const page = manPage(tool, tool.name === 'thalweg' ? others : ['thalweg'], step.version);
    await outputs.write(pathOf(`${tool.name}.1`), [page]);
  }
}
