import { count, listSome, quote } from '@thalweg/cli/errors';
import { variantOfDosages } from '../calls.js';
import { lookAhead } from '../look-ahead.js';
import { UNPLACED, type Variant } from '../variant.js';
import { DosageCodes, dosageOfText } from './dosage-codes.js';
import { noGenotypes, type Reading, type TextSource } from './reading.js';
import { faultAt, withoutComments, type Line } from './text.js';
import { Words } from './words.js';

/** A run of lines with one locus name. */
interface Block {
  id: string;
  start: Line;
  dosages: Map<string, number>;
}

/** Neighbouring loci can share a name, so a sample that comes again also starts a block. */
async function* blocksOf(source: TextSource, codes: DosageCodes): AsyncGenerator<Block> {
  const words = new Words(source.decode);
  const call = new Uint8Array(1);
  let block: Block | undefined;
  for await (const line of withoutComments(source.lines)) {
    if (words.split(line.bytes).count !== 3) {
      throw faultAt(
        line,
        `${count(words.count, 'column')}, but the ancestrymap format has locus, sample and call; ` +
          'mend it, or name the right format with --from',
      );
    }
    const [id, sample, text] = words.texts();
    call[0] = dosageOfText(text);
    codes.check(line, call, () => ['the call', text]);
    if (block?.id !== id || block.dosages.has(sample)) {
      if (block) yield block;
      block = { id, start: line, dosages: new Map() };
    }
    block.dosages.set(sample, call[0]);
  }
  if (block) yield block;
  codes.finish();
}

function assertSameSamples(block: Block, first: Block): void {
  const lacking = (a: Block, b: Block): string[] =>
    [...b.dosages.keys()].filter((name) => !a.dosages.has(name));
  const [absent, extra] = [lacking(block, first), lacking(first, block)];
  if (absent.length + extra.length === 0) return;
  const fault =
    extra.length > 0
      ? `has ${listSome(extra)}, which the first locus lacks`
      : `lacks ${listSome(absent)}`;
  throw faultAt(
    block.start,
    `the locus ${quote(block.id)} that starts here ${fault}; each locus needs a line for every sample, all together`,
  );
}

/** A line for each call: locus, sample, dosage. */
export async function readAncestrymap(source: TextSource): Promise<Reading> {
  const codes = new DosageCodes(source, 'ancestrymap');
  const [[first], blocks] = await lookAhead(blocksOf(source, codes), () => true);
  if (!first) throw noGenotypes();
  const samples = [...first.dosages.keys()];
  async function* variants(): AsyncGenerator<Variant> {
    for await (const block of blocks) {
      assertSameSamples(block, first);
      const calls = Uint8Array.from(samples, (sample) => block.dosages.get(sample) as number);
      yield variantOfDosages({ chrom: UNPLACED, pos: 0, id: block.id }, calls, codes.ploidy);
    }
  }
  return { samples, variants: variants() };
}
