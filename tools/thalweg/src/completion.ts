import type { FlagDescription, ToolDescription } from '@thalweg/cli';
import { quote, UsageError } from '@thalweg/cli/errors';

type Tools = readonly ToolDescription[];

const quoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;
const listed = (words: readonly string[]): string => quoted(words.join(' '));
const namesOf = (tools: Tools): string => tools.map(({ name }) => name).join(' ');

function bashCase({ name, flags, commands = [] }: ToolDescription): string {
  const values = flags
    .filter(({ choices }) => choices)
    .map(
      ({ spellings, choices = [] }) =>
        `        ${spellings.join('|')}) words=${listed(choices)} ;;\n`,
    );
  return `    ${name})
      flags=${listed(flags.flatMap(({ spellings }) => spellings))}
      [[ $COMP_CWORD == 1 ]] && words=${listed(commands)}
      case $3 in
${values.join('')}      esac ;;
`;
}

/** Where no word fits, bash goes on to the names of files. */
const bash = (tools: Tools): string => `_thalweg() {
  local flags= words=
  case \${1##*/} in
${tools.map(bashCase).join('')}  esac
  [[ $2 == -* ]] && words=$flags
  COMPREPLY=($(compgen -W "$words" -- "$2"))
}
complete -o default -F _thalweg ${namesOf(tools)}
`;

function zshSpecs({ spellings, describe, takesValue, choices }: FlagDescription): string[] {
  const value = takesValue ? `:value:${choices ? `(${choices.join(' ')})` : '_files'}` : '';
  return spellings.map((each) => `*${each}[${describe.replace(/[[\]\\:]/g, '\\$&')}]${value}`);
}

function zshCase({ name, flags, commands }: ToolDescription): string {
  const first = commands ? [`1:command:(${commands.join(' ')})`] : [];
  const specs = [...flags.flatMap(zshSpecs), ...first, '*:file:_files'];
  return `    ${name}) _arguments \\\n      ${specs.map(quoted).join(' \\\n      ')} ;;\n`;
}

/** It can be sourced, or saved as `_thalweg` in a folder of `fpath`. */
const zsh = (tools: Tools): string => `#compdef ${namesOf(tools)}
_thalweg() {
  case $service in
${tools.map(zshCase).join('')}  esac
}
if [[ $funcstack[1] == _thalweg ]]; then _thalweg "$@"; else compdef _thalweg ${namesOf(tools)}; fi
`;

function fishOptions({ spellings, describe, takesValue, choices }: FlagDescription): string {
  const names = spellings.map((each) =>
    each.replace(/^--?/, (dashes) => (dashes === '-' ? '-s ' : '-l ')),
  );
  const value = choices ? [`-x -a ${listed(choices)}`] : takesValue ? ['-r'] : [];
  return [...names, ...value, `-d ${quoted(describe.replaceAll('\\', '\\\\'))}`].join(' ');
}

const fish = (tools: Tools): string =>
  tools
    .flatMap(({ name, flags, commands }) => {
      const first = commands ? [`-n __fish_use_subcommand -f -a ${listed(commands)}`] : [];
      return [...flags.map(fishOptions), ...first].map((rest) => `complete -c ${name} ${rest}\n`);
    })
    .join('');

const SCRIPTS = new Map(Object.entries({ bash, zsh, fish }));

export const SHELLS = [...SCRIPTS.keys()];

export function completionScript(shell: string, tools: Tools): string {
  const script = SCRIPTS.get(shell.toLowerCase());
  if (script) return script(tools);
  throw new UsageError(`there is no completion for ${quote(shell)}; choose ${SHELLS.join(', ')}`);
}
