// Prints docs/reference.md, from the tools' definitions of their flags.
import { format, resolveConfig } from 'prettier';
import { describeTools } from './build/descriptions.js';
import { ROOT } from './build/workspace.js';

const text = (words) => words.replace(/[\\|*_<>[\]`]/g, '\\$&');
const block = (language, lines) => `\`\`\`${language}\n${lines}\n\`\`\``;

function flagTable(flags) {
  const rows = flags.map(({ spellings, takesValue, describe, fallback = '' }) => {
    const names = spellings.map((each, i) => `\`${each}${takesValue && i === 0 ? ' VALUE' : ''}\``);
    return `| ${names.join(', ')} | ${text(describe)} | ${fallback === '-' ? '`-`' : text(fallback)} |`;
  });
  return ['| Flag | Meaning | Default |', '|---|---|---|', ...rows].join('\n');
}

function section({ name, summary, usage, flags, examples }) {
  const own = flags.filter(({ isCommon }) => !isCommon);
  return [
    `## ${name}`,
    text(summary),
    block('text', `${name} ${usage}`),
    ...(own.length > 0 ? [flagTable(own)] : []),
    block('sh', examples.map(([command, meaning]) => `# ${meaning}\n${command}`).join('\n')),
  ];
}

const tools = await describeTools();
const common = tools.flatMap(({ flags }) => flags.filter(({ isCommon }) => isCommon));
const page = [
  '# Tool reference',
  "`make docs` writes this page from the tools' definitions of their flags, as `--help` and the man pages show them. [Tools](tools.md) has what the flags do not say.",
  tools.map(({ name }) => `[${name}](#${name})`).join(' · '),
  '## Every tool',
  "A tool's own table overrides these.",
  flagTable([...new Map(common.map((flag) => [flag.spellings[0], flag])).values()]),
  ...tools.flatMap(section),
].join('\n\n');

const filepath = `${ROOT}/docs/reference.md`;
process.stdout.write(await format(page, { ...(await resolveConfig(filepath)), filepath }));
