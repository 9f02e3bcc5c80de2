import { closeSync, openSync, readSync } from 'node:fs';
import type { Attributes } from './features.js';

const FIELD_BYTES = 32;
const END_OF_FIELDS = 0x0d;

/** A Shapefile's table. Its rows have one width, so any can be read without the others. */
export class DbaseTable {
  private readonly file: number;
  private readonly header: Buffer;

  constructor(path: string) {
    this.file = openSync(path, 'r');
    this.header = this.read(0, this.read(0, FIELD_BYTES).readUInt16LE(8));
  }

  /** A table of only these rows. */
  *subset(rows: readonly number[]): Generator<Buffer> {
    const header = Buffer.from(this.header);
    header.writeUInt32LE(rows.length, 4);
    yield header;
    for (const row of rows) yield this.row(row);
  }

  /** GDAL takes a column of over 18 digits for doubles. What that rounded is put back, as text. */
  restoreLongIntegers(attributes: Attributes, row: number): void {
    for (const name in attributes) {
      const value = attributes[name];
      if (typeof value !== 'number' || Math.abs(value) <= Number.MAX_SAFE_INTEGER) continue;
      const text = this.cell(row, name);
      if (/^-?\d+$/.test(text) && text !== String(value)) attributes[name] = text;
    }
  }

  close(): void {
    closeSync(this.file);
  }

  private cell(row: number, name: string): string {
    const { header } = this;
    for (
      let at = FIELD_BYTES, start = 1;
      at + FIELD_BYTES <= header.length && header[at] !== END_OF_FIELDS;
      at += FIELD_BYTES
    ) {
      const end = start + header[at + 16];
      if (
        header
          .toString('utf8', at, at + 11)
          .split('\0')[0]
          .trim() === name
      ) {
        return this.row(row).toString('latin1', start, end).trim();
      }
      start = end;
    }
    return '';
  }

  private row(row: number): Buffer {
    const size = this.header.readUInt16LE(10);
    return this.read(this.header.length + row * size, size);
  }

  private read(at: number, size: number): Buffer {
    const bytes = Buffer.alloc(size);
    readSync(this.file, bytes, 0, size, at);
    return bytes;
  }
}
