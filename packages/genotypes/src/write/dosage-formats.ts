// The formats that hold two alleles to a locus.
import type { Log } from '@thalweg/cli/errors';
import { formatTable } from '@thalweg/tables';
import { packDosages, type Dosages } from '../dosages.js';
import { NO_CALL, unpackColumn } from '../packed.js';
import { PED_LETTERS } from '../read/ped.js';
import { locusName } from '../variant.js';
import { baseNamer, fitSampleNames, locusWord, STAND_INS } from './names.js';

const DIGITS = '0129';

/** The calls as digits, `step` bytes apart with spaces between, and a newline. */
function digitLine(calls: Uint8Array, step: 1 | 2): string {
  const line = Buffer.alloc(step * (calls.length - 1) + 1, ' ');
  for (let i = 0; i < calls.length; i++) line[step * i] = DIGITS.charCodeAt(calls[i]);
  return `${line.toString('latin1')}\n`;
}

export async function* genoLines({ loci }: Dosages): AsyncGenerator<string> {
  for await (const { calls } of loci) yield digitLine(calls, 1);
}

export async function* lfmmLines(dosages: Dosages): AsyncGenerator<string> {
  const { samples, calls } = await packDosages(dosages);
  for (const sample of samples.keys()) yield digitLine(unpackColumn(calls, sample), 2);
}

export async function* ancestrymapLines(
  { samples, loci }: Dosages,
  log: Log,
): AsyncGenerator<string> {
  const names = fitSampleNames(samples, 'replaced', log);
  for await (const locus of loci) {
    const id = locusWord(locus);
    yield names.map((name, i) => `${id}\t${name}\t${DIGITS[locus.calls[i]]}\n`).join('');
  }
}

export async function* dosageTableLines(
  dosages: Dosages,
  log: Log,
  isCsv: boolean,
): AsyncGenerator<string> {
  const names = fitSampleNames(dosages.samples, 'kept', log);
  const { loci, calls } = await packDosages(dosages);
  const oneRow = (cells: string[]): string =>
    [...formatTable({ header: cells, rows: [] }, isCsv)].join('');
  const cells = ['0', '1', '2', 'NA'].map((text) => (isCsv ? ',' : '\t') + text);
  yield oneRow(['sample', ...loci.map(locusName)]);
  for (const [sample, name] of names.entries()) {
    // Only names can need quoting, and there are too many calls to ask of each.
    yield `${oneRow([name]).slice(0, -1)}${Array.from(unpackColumn(calls, sample), (call) => cells[call]).join('')}\n`;
  }
}

/** The text of each dosage. A haploid is written as a homozygote. */
function pedCalls(alleleNames: readonly string[], ploidy: number): string[] {
  const [reference, alternate = reference === 'A' ? 'G' : 'A'] = alleleNames.map((name) =>
    name.toUpperCase(),
  );
  const fits =
    reference !== alternate && PED_LETTERS.test(reference) && PED_LETTERS.test(alternate);
  const [a, b] = fits ? [reference, alternate] : STAND_INS;
  const calls = [`${a} ${a}`, ploidy === 1 ? `${b} ${b}` : `${a} ${b}`, `${b} ${b}`];
  calls[NO_CALL] = '0 0';
  return calls;
}

export async function* pedLines(dosages: Dosages, log: Log): AsyncGenerator<string> {
  const names = fitSampleNames(dosages.samples, 'replaced', log);
  const { loci, calls, ploidy } = await packDosages(dosages);
  const asBases = baseNamer(loci);
  const byAlleles = new Map<string | undefined, string[]>();
  const texts = loci.map((locus) => {
    const key = locus.alleleNames?.join();
    if (!byAlleles.has(key))
      byAlleles.set(key, pedCalls(asBases(locus.alleleNames ?? STAND_INS), ploidy));
    return byAlleles.get(key) as string[];
  });
  for (const [sample, name] of names.entries()) {
    const column = unpackColumn(calls, sample);
    yield `${name} ${name} 0 0 0 -9 ${texts.map((text, locus) => text[column[locus]]).join(' ')}\n`;
  }
}
