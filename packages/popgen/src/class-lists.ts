import { NO_CALL, type PackedCalls } from '@thalweg/genotypes';
import { startKernel, type Columns } from '@thalweg/numerics';
import kernelCode, { type ClassListsKernel } from './class-lists.wasm.js';
import { CODES, countCodes } from './code-counts.js';

/** The kernel takes this many columns of a table at once, and lists this many samples. */
const COLUMNS_AT_ONCE = 6;
const LISTED_AT_ONCE = 8;

/** A row of numbers for each sample, which the kernel can reach. */
export class SampleTable {
  /** The sum that `ClassLists.sum` found, or the terms for `ClassLists.add`. */
  readonly line: Float64Array;
  readonly address: number;
  readonly lineAddress: number;

  constructor(
    readonly cells: Float64Array,
    readonly width: number,
  ) {
    this.line = cells.subarray(-width);
    [this.address, this.lineAddress] = [cells.byteOffset, this.line.byteOffset];
  }

  /** Returns each column's sum. */
  fill(columns: Columns): Float64Array {
    const { cells, width } = this;
    return Float64Array.from(columns, (column, a) => {
      let total = 0;
      for (let i = 0; i < column.length; i++) total += cells[i * width + a] = column[i];
      return total;
    });
  }
}

/** One locus at a time, the samples of each dosage and NO_CALL, but for those of the commonest dosage. */
export class ClassLists<Table extends string> {
  readonly sizes = new Int32Array(CODES);
  common = 0;
  readonly tables: Record<Table, SampleTable>;
  private readonly commonest: Uint8Array;
  private readonly kernel: ClassListsKernel;
  private readonly row: Uint32Array;
  private readonly lists: Int32Array[];
  private readonly addresses: { row: number; lookup: number; lists: number[] };

  /** `columns` says how many each table needs. */
  constructor(
    readonly calls: PackedCalls,
    columns: Record<Table, number>,
  ) {
    const [longest, rows] = [calls.width + LISTED_AT_ONCE, calls.width + 1];
    const widths = Object.values<number>(columns).map(
      (count) => COLUMNS_AT_ONCE * Math.ceil(count / COLUMNS_AT_ONCE),
    );
    const { kernel, arrays } = startKernel(kernelCode, {
      row: [Uint32Array, calls.wordsPerRow],
      lookup: [Int32Array, 256 * LISTED_AT_ONCE],
      members: [Int32Array, CODES * longest],
      cells: [Float64Array, rows * widths.reduce((sum, width) => sum + width)],
    });
    const { row, lookup, members, cells } = arrays;
    let end = 0;
    this.tables = Object.fromEntries(
      Object.keys(columns).map((name, i) => [
        name,
        new SampleTable(cells.subarray(end, (end += rows * widths[i])), widths[i]),
      ]),
    ) as Record<Table, SampleTable>;
    [this.kernel, this.row] = [kernel, row];
    this.lists = Array.from(this.sizes, (_, code) => members.subarray(code * longest));
    this.addresses = {
      row: row.byteOffset,
      lookup: lookup.byteOffset,
      lists: this.lists.map(({ byteOffset }) => byteOffset),
    };
    for (let byte = 0; byte < 256; byte++) {
      for (let bit = 0, at = byte * LISTED_AT_ONCE; bit < 8; bit++)
        if (byte & (1 << bit)) lookup[at++] = (bit >> 1) + 8 * (bit & 1);
    }
    this.commonest = new Uint8Array(calls.rowCount).map((_, locus) => {
      const counts = countCodes(calls, locus, this.sizes);
      return counts.indexOf(Math.max(counts[0], counts[1], counts[2]));
    });
  }

  load(locus: number): void {
    const { kernel, row, sizes, addresses } = this;
    const { width, wordsPerRow, words } = this.calls;
    const common = (this.common = this.commonest[locus]);
    for (let word = 0; word < wordsPerRow; word++) row[word] = words[locus * wordsPerRow + word];
    sizes[common] = width;
    for (let code = 0; code <= NO_CALL; code++) {
      if (code === common) continue;
      sizes[code] = kernel.listClass(
        addresses.row,
        width,
        code,
        addresses.lookup,
        addresses.lists[code],
      );
      sizes[common] -= sizes[code];
    }
  }

  /** The samples with no call, in no useful order, until the next locus is loaded. */
  missing(): Int32Array {
    return this.lists[NO_CALL].subarray(0, this.sizes[NO_CALL]);
  }

  /** The sum of the rows of a listed class, in the table's `line`. */
  sum({ address, width, line, lineAddress }: SampleTable, code: number): Float64Array {
    this.kernel.sumRows(address, width, this.addresses.lists[code], this.sizes[code], lineAddress);
    return line;
  }

  /** Adds the table's `line` to the rows of a listed class. */
  add({ address, width, lineAddress }: SampleTable, code: number): void {
    this.kernel.addToRows(
      address,
      width,
      this.addresses.lists[code],
      this.sizes[code],
      lineAddress,
    );
  }
}
