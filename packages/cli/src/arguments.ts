import yargs from 'yargs';
import { quote, UsageError } from './errors/index.js';
import type { Flags, FlagValues } from './flags.js';
import { commonFlags } from './shared-flags.js';

// Part of yargs since 17.7, but missing from its published types.
declare module 'yargs' {
  interface Argv {
    usageConfiguration(settings: { 'hide-types': boolean }): this;
  }
}

export interface Interface<F extends Flags> {
  name: string;
  summary: string;
  /** What follows the name in the usage line. */
  usage: string;
  /** How many file names may stand without a flag. */
  operands: number;
  /** What the first of them may be, where it is a word and not a file. */
  commands?: readonly string[];
  flags: F;
  examples: [command: string, meaning: string][];
}

export type Arguments<F extends Flags> = FlagValues<F & Omit<typeof commonFlags, keyof F>> & {
  operands: string[];
};

/** `--pop_agg` and `--popAgg`, as the replaced programs spell them, become `--pop-agg`. */
function toKebabCase(words: readonly string[]): string[] {
  const end = words.includes('--') ? words.indexOf('--') : words.length;
  const respell = (flag: string): string =>
    flag.replace(/_|(?<=[a-z])(?=[A-Z])/g, '-').toLowerCase();
  return words.map((word, i) => (i < end ? word.replace(/^--[^=]+/, respell) : word));
}

/** The common flags come last, and a tool may define one of them in its own way. */
export const flagsOf = ({ flags }: { flags: Flags }): [string, Flags[string]][] =>
  Object.entries({ ...flags, ...commonFlags, ...flags });

const namesOf = (flags: [string, Flags[string]][]): string[] =>
  flags.flatMap(([name, { options }]) => [name, options.alias ?? []].flat());

/** yargs would take `--het=TRUE` or `--het=1` for false. */
function assertBareSwitches(words: readonly string[], flags: [string, Flags[string]][]): void {
  const switches = namesOf(flags.filter(([, { options }]) => options.type === 'boolean'));
  for (const word of words) {
    const [, flag, name] = /^(--?([\w-]+))=(?!true$|false$)/.exec(word) ?? [];
    if (switches.includes(name)) throw new UsageError(`${flag} takes no value; write it by itself`);
  }
}

/** yargs would end a list of files before a `-`. */
function spellStdinInLists(words: readonly string[], flags: [string, Flags[string]][]): string[] {
  const lists = namesOf(flags.filter(([, { options }]) => options.array)).map(
    (name) => `--${name}`,
  );
  return words.map((word, i) =>
    word === '-' && lists.includes(words[i - 1]) ? '/dev/stdin' : word,
  );
}

/** Returns nothing when the call asked only for the help or the version, which are then printed. */
export function parseArguments<F extends Flags>(
  tool: Interface<F>,
  version: string,
  words: readonly string[],
): Arguments<F> | undefined {
  const flags = flagsOf(tool);
  const respelt = spellStdinInLists(toKebabCase(words), flags);
  assertBareSwitches(respelt, flags);
  const examples = tool.examples.map(([command, meaning]) => `  # ${meaning}\n  ${command}`);
  const parsed = yargs(respelt)
    .locale('en')
    .scriptName(tool.name)
    .parserConfiguration({
      'boolean-negation': !flags.some(([name]) => name.startsWith('no-')),
      'camel-case-expansion': false,
      'dot-notation': false,
      'parse-positional-numbers': false,
    })
    .usage(`${tool.summary}\n\nUsage: ${tool.name} ${tool.usage}`)
    .options(Object.fromEntries(flags.map(([name, flag]) => [name, flag.options])))
    .epilogue(`Examples:\n${examples.join('\n')}`)
    .version(version)
    .alias('help', 'h')
    .wrap(Math.min(110, process.stdout.columns || 110))
    .usageConfiguration({ 'hide-types': true })
    .strictOptions()
    .exitProcess(false)
    .fail((message, error) => {
      throw new UsageError(message ?? error.message);
    })
    .parseSync();
  if (parsed.help || parsed.version) return undefined;

  const operands = parsed._.map(String);
  if (operands.length > tool.operands) {
    throw new UsageError(`${quote(operands[tool.operands])} is one file too many`);
  }
  const values = flags.map(([name, flag]) => [name, flag.read(parsed[name], name)]);
  return { ...Object.fromEntries(values), operands } as Arguments<F>;
}
