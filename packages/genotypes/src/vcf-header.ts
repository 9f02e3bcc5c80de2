import { DataError, quote, type Log } from '@thalweg/cli/errors';
import { decodeText } from '@thalweg/tables';
import { assertColumnsFit, assertSampleCount, MOST_SAMPLES } from './limits.js';

export const FIXED_COLUMNS = 9;

export interface VcfHeader {
  samples: string[];
  lineCount: number;
}

function samplesIn(text: string, line: number): string[] {
  const samples = text
    .trimEnd()
    .split('\t', FIXED_COLUMNS + MOST_SAMPLES + 1)
    .slice(FIXED_COLUMNS)
    .map((sample) => sample.trim());
  assertSampleCount(samples.length);
  if (samples.length === 0) {
    throw new DataError(
      `line ${line}: the #CHROM line names no samples; give a tab-separated VCF with genotypes`,
    );
  }
  const seen = new Set<string>();
  for (const sample of samples) {
    if (seen.has(sample) || sample === '') {
      const fault = sample ? `duplicate sample ${quote(sample)}` : 'a sample has no name';
      throw new DataError(`line ${line}: ${fault}; rename it with bcftools reheader`);
    }
    seen.add(sample);
  }
  return samples;
}

/** Reads up to and including the #CHROM line. */
export async function readVcfHeader(
  lines: AsyncIterator<Buffer>,
  file: string,
  log: Log,
): Promise<VcfHeader> {
  for (let lineCount = 1; ; lineCount++) {
    const next = await lines.next();
    if (next.done) {
      throw new DataError('no #CHROM line; give a whole VCF, with LF or CRLF line ends');
    }
    const start = next.value.toString('utf8', 0, 12).replace(/^\uFEFF/, '');
    if (start.startsWith('#CHROM')) {
      assertColumnsFit(next.value);
      return { samples: samplesIn(decodeText(next.value, file, log), lineCount), lineCount };
    }
    if (start.startsWith('BCF')) throw new DataError('it is BCF; pipe it through bcftools view');
    if (start.trim() !== '' && !start.startsWith('#')) {
      throw new DataError(
        `line ${lineCount} comes before any #CHROM line, so this is not a VCF; ` +
          'give a VCF with its header, in UTF-8',
      );
    }
  }
}
