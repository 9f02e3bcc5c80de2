import { DataError, listSome, quote, UsageError } from '@thalweg/cli/errors';

/** Positions count from 1 and include both ends. */
export interface Region {
  /** As typed. A contig's own name can look like a range, and then it means the whole contig. */
  text: string;
  chrom: string;
  start: number;
  end: number;
}

/** Reads `chr1`, `chr1:100`, `chr1:100-` or `chr1:100-2,000` as bcftools does. */
export function parseRegion(text: string): Region {
  const match = /^(.+):(\d[\d,]*)(-(\d[\d,]*)?)?$/.exec(text);
  if (!match) return { text, chrom: text, start: 0, end: Infinity };
  const [, chrom, from, dash, to] = match;
  const position = (digits: string): number => Number(digits.replaceAll(',', ''));
  const start = position(from);
  const end = to ? position(to) : dash ? Infinity : start;
  if (end < start) {
    throw new UsageError(`--region ${quote(text)} ends before it starts; write CHROM:START-END`);
  }
  return { text, chrom, start, end };
}

export function inRegions(regions: readonly Region[], chrom: string, pos: number): boolean {
  // An index cannot find POS 0, which marks a telomere.
  return (
    pos > 0 &&
    regions.some(
      (region) =>
        region.text === chrom ||
        (region.chrom === chrom && region.start <= pos && pos <= region.end),
    )
  );
}

/** The stretches of one contig that the regions cover, in order and without overlap. */
export function spansOn(regions: readonly Region[], chrom: string): [number, number][] {
  if (regions.some(({ text }) => text === chrom)) return [[0, Infinity]];
  const spans: [number, number][] = [];
  const onContig = regions.filter((region) => region.chrom === chrom);
  for (const { start, end } of onContig.sort((a, b) => a.start - b.start)) {
    const last = spans.at(-1);
    if (last && start <= last[1]) last[1] = Math.max(last[1], end);
    else spans.push([start, end]);
  }
  return spans;
}

/** A misspelt contig would otherwise just yield no records. */
export function assertKnownContigs(
  regions: readonly Region[],
  contigs: ReadonlySet<string>,
  file?: string,
): void {
  const unknown = regions.find(({ text, chrom }) => !contigs.has(text) && !contigs.has(chrom));
  if (!unknown) return;
  throw new DataError(
    `no records on contig ${quote(unknown.chrom)}; give --region one of those that have some: ` +
      (listSome([...contigs]) || 'none'),
    file,
  );
}
