import { SILENT } from '@thalweg/cli/errors';
import { peek, type Input } from '@thalweg/cli/io';
import { isRasterInput, isVectorInput } from '@thalweg/geo';
import { findHeading, hasCoordinates, HEADINGS, peekHeader, rowBatches } from '@thalweg/tables';

/** The headings, in letters and digits, by which each table is known. The first match counts. */
const TABLES = {
  pairs: ['observedd', 'predictedd'],
  importance: ['variable', 'rvi'],
  fitness: ['generation', 'best'],
  hall: ['fitness', 'loglik', 'keep'],
  model: ['var', 'weight', 'shape'],
  scores: ['sample', 'pc1'],
  eigenvalues: ['axis', 'eigenvalue'],
  entropy: ['k', 'crossentropy'],
  runs: ['k', 'run', 'q1'],
  ancestry: ['sample', 'q1'],
  tests: ['locus', 'pcalibrated'],
  mantel: ['test', 'perms'],
  sites: ['sample', 'snapkm'],
  snaps: ['name', 'km'],
  matrix: ['from', 'to', 'distance'],
};

export type Role =
  | keyof typeof TABLES
  | 'vector'
  | 'raster'
  | 'tree'
  | 'coords'
  | 'popmap'
  | 'patches'
  | 'paths'
  | 'table';

export interface Source {
  role: Role;
  /** It can be read more than once, unless it is a pipe of `tests`. */
  input: Input;
}

function tableRole(header: string[]): Role {
  const row = { line: 1, cells: header, spaced: false };
  const has = (...headings: readonly string[]): boolean => findHeading(row, headings) >= 0;
  const [known] =
    Object.entries(TABLES).find(([, headings]) => headings.every((each) => has(each))) ?? [];
  if (known) return known as Role;
  if (has(...HEADINGS.latitude) && has(...HEADINGS.longitude)) return 'coords';
  if (header.length > 1 && header[0] === '') return 'matrix';
  return header[0].startsWith('(') ? 'tree' : 'table';
}

/** A pipe that can be read more than once. */
export function remembered(input: Input): Input {
  if (input.path) return input;
  const source = input.chunks();
  const seen: Promise<IteratorResult<Buffer>>[] = [];
  return {
    ...input,
    async *chunks() {
      for (let i = 0; ; i++) {
        const next = await (seen[i] ??= source.next());
        if (next.done) return;
        yield next.value;
      }
    },
  };
}

async function holdsRoutes(input: Input): Promise<boolean> {
  if (/\.gdb\/?$/i.test(input.name)) return false;
  const chunks = input.chunks();
  const [head] = await peek(chunks, 1 << 10);
  await chunks.return(undefined);
  return /"From"\s*:[^]*"Distance"\s*:/.test(head.toString('utf8', 0, 1 << 10));
}

/** For a table that its first line does not tell: that may be a title, or a matrix's names. */
async function roleFromRows(input: Input, isProjected: boolean): Promise<Role> {
  for await (const { rows } of rowBatches(input, SILENT)) {
    const [{ cells: headings }, ...body] = rows;
    // R writes a matrix with no corner, and others with a word there.
    const isSquare = [0, 1].some((corner) =>
      body.every(({ cells }, i) => cells[0] === headings[corner + i]),
    );
    if (body.length > 1 && isSquare) return 'matrix';
    const header = rows.find(({ cells }) => cells.length > 1);
    if (header && isProjected && hasCoordinates(header)) return 'coords';
    const role = header && header !== rows[0] ? tableRole(header.cells) : 'table';
    return role === 'tests' ? 'table' : role;
  }
  return 'table';
}

/** Tells what an input holds by its content. `isProjected` if eastings and northings can be placed. */
export async function recognise(given: Input, isProjected: boolean): Promise<Source> {
  const [isVector, rest] = await isVectorInput(given);
  if (isVector) {
    const input = remembered(rest);
    return { role: (await holdsRoutes(input)) ? 'paths' : 'vector', input };
  }
  const [isRaster, unread] = await isRasterInput(rest);
  if (isRaster) return { role: 'raster', input: remembered(unread) };
  const { header, input } = await peekHeader(unread);
  const role = tableRole(header);
  if (role === 'tests') return { role, input };
  const kept = remembered(input);
  return { role: role === 'table' ? await roleFromRows(kept, isProjected) : role, input: kept };
}
