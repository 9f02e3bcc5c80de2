import type { Options } from 'yargs';
import { quote, UsageError } from './errors/index.js';

/** One command-line option: how yargs reads it, and the type of value it yields. */
export interface Flag<Value> {
  readonly options: Options;
  /** For shell completion. */
  readonly choices?: readonly string[];
  read(given: unknown, name: string): Value;
}

export type Flags = Record<string, Flag<unknown>>;
export type FlagValues<F extends Flags> = { [Name in keyof F]: ReturnType<F[Name]['read']> };

interface Described {
  describe: string;
  alias?: string | string[];
  /** Shown in the help. The value stays undefined, so that a tool can tell it was not given. */
  defaultDescription?: string;
}

function valued<Value>(
  described: Described,
  parse: (text: string, name: string) => Value,
): Flag<Value | undefined> {
  return {
    options: { ...described, type: 'string', nargs: 1 },
    read(given, name) {
      if (Array.isArray(given)) throw new UsageError(`--${name} is given twice; keep one`);
      if (given === undefined) return undefined;
      if (typeof given !== 'string' || given === '') {
        throw new UsageError(`--${name} needs a value`);
      }
      return parse(given, name);
    },
  };
}

export function textFlag(described: Described): Flag<string | undefined> {
  return valued(described, (text) => text);
}

/** Values with commas between them. */
export function listFlag(described: Described): Flag<string[] | undefined> {
  return valued(described, (text, name) => {
    const items = text.split(',').map((item) => item.trim());
    if (items.some(Boolean)) return items.filter(Boolean);
    throw new UsageError(`--${name} needs a value`);
  });
}

export function repeatableFlag(described: Described): Flag<string[]> {
  const single = textFlag(described);
  return {
    options: single.options,
    read: (given, name) => [given ?? []].flat().map((each) => single.read(each, name) as string),
  };
}

/** One or more values after one flag, as a shell's wildcard gives them. */
export function filesFlag(described: Described): Flag<string[]> {
  const each = repeatableFlag(described);
  return {
    options: { ...described, type: 'string', array: true, requiresArg: true },
    read: (given, name) => each.read(given, name),
  };
}

export function switchFlag(described: Described): Flag<boolean> {
  return { options: { ...described, type: 'boolean' }, read: (given) => given === true };
}

export function choiceFlag<Choice extends string>(
  choices: readonly Choice[],
  described: Described,
): Flag<Choice | undefined> {
  const describe = `${described.describe}: ${choices.join(', ')}`;
  const flag = valued({ ...described, describe }, (text, name) => {
    const choice = choices.find((each) => each.toLowerCase() === text.toLowerCase());
    if (choice !== undefined) return choice;
    throw new UsageError(`--${name} cannot be ${quote(text)}; choose ${choices.join(', ')}`);
  });
  return { ...flag, choices };
}

export function numberFlag(
  { least, most = Infinity, whole = false }: { least: number; most?: number; whole?: boolean },
  described: Described,
): Flag<number | undefined> {
  return valued(described, (text, name) => {
    const value = text.trim() === '' ? NaN : Number(text);
    const isOfKind = whole ? Number.isSafeInteger(value) : Number.isFinite(value);
    if (isOfKind && value >= least && value <= most) return value;
    const kind = whole ? 'a whole number' : 'a number';
    const range = `from ${least} ${most === Infinity ? 'up' : `to ${most}`}`;
    throw new UsageError(`--${name} takes ${kind} ${range}, not ${quote(text)}`);
  });
}

export function positiveFlag(described: Described): Flag<number | undefined> {
  return valued(described, (text, name) => {
    if (Number(text) > 0 && Number(text) < Infinity) return Number(text);
    throw new UsageError(`--${name} takes a number above 0, not ${quote(text)}`);
  });
}

export function withDefault<Value extends string | number>(
  fallback: NoInfer<Value>,
  flag: Flag<Value | undefined>,
): Flag<Value> {
  return {
    ...flag,
    options: { ...flag.options, defaultDescription: String(fallback) },
    read: (given, name) => flag.read(given, name) ?? fallback,
  };
}

/** A shared flag, in one tool's own words. */
export function describedAs<Value>(flag: Flag<Value>, describe: string): Flag<Value> {
  return { ...flag, options: { ...flag.options, describe } };
}

export function required<Value>(flag: Flag<Value | undefined>): Flag<Value> {
  return {
    ...flag,
    options: { ...flag.options, describe: `${flag.options.describe} (required)` },
    read(given, name) {
      const value = flag.read(given, name);
      if (value === undefined) throw new UsageError(`--${name} is required`);
      return value;
    },
  };
}

/** The names of those flags that the user gave. */
export function givenFlags<Values>(values: Values, names: (keyof Values & string)[]): string[] {
  return names
    .filter((name) => [values[name]].flat().some((value) => value !== undefined && value !== false))
    .map((name) => `--${name}`);
}

export function allowOneOf<Values>(values: Values, names: (keyof Values & string)[]): void {
  const given = givenFlags(values, names);
  if (given.length > 1) throw new UsageError(`${given.join(' and ')} exclude each other; keep one`);
}

/** Refuses flags that would be ignored, which is how a typo becomes a wrong result. */
export function allowOnlyIf<Values>(
  condition: boolean,
  values: Values,
  names: (keyof Values & string)[],
  need: string,
): void {
  const [first] = givenFlags(values, names);
  if (first && !condition) throw new UsageError(`${first} needs ${need}`);
}
