import { copyFileSync, createReadStream, existsSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { DataError, quote } from '@thalweg/cli/errors';
import { writeToPath } from '@thalweg/cli/io';
import { parseNumber } from '@thalweg/tables';

const HEADER_LINE = /^\s*(n(cols|rows)|[xy]ll\w+|cellsize|d[xy]|nodata\w*)\s/i;
/** GDAL reads a word such as NA as 0, and wraps a long integer round at 2³². */
const MISREAD = /[^\d\s.,eE+-]|(?<![\d.,])\d{10}/;
/** Beyond 32-bit floats, so that GDAL reads every cell as a double. */
const NO_DATA = '-1.0e300';

async function* linesOf(path: string): AsyncGenerator<string> {
  const input = createReadStream(path, 'latin1');
  try {
    yield* createInterface({ input, crlfDelay: Infinity });
  } finally {
    input.destroy();
  }
}

async function* respelt(path: string): AsyncGenerator<string> {
  let [line, isBody, declared] = [0, false, NaN];
  const respell = (word: string): string => {
    const value = /^(\*|[+-]?(inf\w*|nan|1\.#\w+))$/i.test(word) ? NaN : parseNumber(word);
    if (value !== undefined)
      return Number.isNaN(value) || value === declared ? NO_DATA : String(value);
    throw new DataError(
      `line ${line}: ${quote(word)} is not a number; mend it, or write NA for no data`,
    );
  };
  for await (const text of linesOf(path)) {
    line++;
    if (text.trim() === '') continue;
    if (/^\s*nodata/i.test(text)) declared = parseNumber(text.trim().split(/\s+/)[1] ?? '') ?? NaN;
    else if (HEADER_LINE.test(text)) yield `${text}\n`;
    else {
      if (!isBody) yield `NODATA_value ${NO_DATA}\n`;
      isBody = true;
      yield `${text.replace(/\S+/g, respell)}\n`;
    }
  }
}

/** The grid itself, or a copy at `copyStem` that GDAL will read rightly. */
export async function readableAsciiGrid(path: string, copyStem: string): Promise<string> {
  for await (const text of linesOf(path)) {
    if (HEADER_LINE.test(text) || !MISREAD.test(text)) continue;
    await writeToPath(`${copyStem}.asc`, respelt(path));
    const crs = ['.prj', '.PRJ']
      .map((extension) => path.replace(/\.\w+$/, extension))
      .find(existsSync);
    if (crs) copyFileSync(crs, `${copyStem}.prj`);
    return `${copyStem}.asc`;
  }
  return path;
}
