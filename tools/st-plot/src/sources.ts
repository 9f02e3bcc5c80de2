import type { Run } from '@thalweg/cli';
import { blame, DataError, UsageError } from '@thalweg/cli/errors';
import { recognise, remembered, type Role, type Source } from '@thalweg/plot-files';
import type { Args } from './flags.js';

/** The inputs, each told by its content, so that their order seldom matters. */
export class Sources {
  private readonly used = new Set<Source>();

  constructor(readonly all: readonly Source[]) {}

  static async open(args: Args, { open }: Run): Promise<Sources> {
    const all: Source[] = [];
    for (const input of (args.operands.length > 1 ? args.operands.slice(1) : ['-']).map(open)) {
      all.push(await blame(input.name, () => recognise(input, !!args.crs)));
    }
    for (const role of ['popmap', 'coords', 'patches', 'paths'] as const) {
      if (args[role]) all.push({ role, input: remembered(open(args[role])) });
    }
    return new Sources(all);
  }

  /** The first unused input with the first of these roles that any has. */
  find(...roles: Role[]): Source | undefined {
    const [found] = roles.flatMap((role) =>
      this.all.filter((each) => each.role === role && !this.used.has(each)),
    ) as (Source | undefined)[];
    if (found) this.used.add(found);
    return found;
  }

  /** A table of no known kind is tried last, and its reader says what it lacks. */
  need(what: string, ...roles: Role[]): Source {
    const found = this.find(...roles, 'table');
    if (found) return found;
    const other = this.all.find((each) => !this.used.has(each));
    if (!other) throw new UsageError(`this figure also needs ${what}`);
    throw new DataError(
      `it is not ${what}, which this figure needs; check the kind and the file`,
      other.input.name,
    );
  }

  assertAllUsed(): void {
    const idle = this.all.find((each) => !this.used.has(each));
    if (idle) throw new UsageError(`this figure has no use for ${idle.input.name}; leave it out`);
  }
}
