import { flagsOf, type Interface } from './arguments.js';
import type { Flags } from './flags.js';
import { commonFlags } from './shared-flags.js';

export interface FlagDescription {
  /** With their dashes, the main one first. */
  spellings: string[];
  describe: string;
  takesValue: boolean;
  choices?: readonly string[];
  fallback?: string;
  /** Whether every tool has it, in these words. */
  isCommon: boolean;
}

/** A tool's interface as plain data, for its man page, its completion and the reference. */
export interface ToolDescription extends Omit<Interface<Flags>, 'flags' | 'operands'> {
  flags: FlagDescription[];
}

const bare = (spellings: string[], describe: string): FlagDescription => ({
  spellings,
  describe,
  takesValue: false,
  isCommon: true,
});

export function describeTool(tool: Interface<Flags>): ToolDescription {
  const flags = flagsOf(tool).map(([name, flag]): FlagDescription => {
    const { alias = [], describe = '', type, defaultDescription } = flag.options;
    return {
      spellings: [name, alias].flat().map((each) => (each.length === 1 ? '-' : '--') + each),
      describe,
      takesValue: type !== 'boolean',
      choices: flag.choices,
      fallback: defaultDescription,
      isCommon: flag === (commonFlags as Flags)[name],
    };
  });
  flags.push(bare(['--help', '-h'], 'Show help'), bare(['--version'], 'Show version number'));
  const { name, summary, usage, commands, examples } = tool;
  return { name, summary, usage, commands, examples, flags };
}
