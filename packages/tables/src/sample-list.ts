import { blame, DataError, lettersAndDigits, type Log } from '@thalweg/cli/errors';
import type { Input } from '@thalweg/cli/io';
import { HEADINGS } from './columns.js';
import { decodeText, readBytes } from './decode.js';
import { cleanCell, detectDelimiter, splitCells } from './rows.js';

/**
 * Names, one to a line or in the first column of a table. A name may hold spaces or commas, so the
 * `known` ones settle where it ends.
 */
export function readSampleList(
  input: Input,
  known: readonly string[],
  log: Log,
): Promise<string[]> {
  return blame(input.name, async () => {
    const text = decodeText(await readBytes(input.chunks()), input.name, log).replace(
      /\r\n?/g,
      '\n',
    );
    const [delimiter, isKnown] = [detectDelimiter(text), new Set(known)];
    const rows = text
      .split('\n')
      .map((line) => line.trim())
      .filter((line) => line !== '' && !/^(#($|[\s#]|[FI]ID\b)|sep=.?$)/.test(line))
      .map((line) =>
        isKnown.has(line)
          ? [line]
          : splitCells(line, delimiter).map((cell) => cleanCell(cell, delimiter)),
      );
    // PLINK's lists start with the family, which can also be a sample's name.
    const [names] = [
      rows.map(([first]) => first),
      rows.map(([first, second]) => second ?? first),
      rows.map((cells) => cells.slice(0, 2).join('_')),
    ]
      .map((reading) => reading.filter((name) => name !== ''))
      .map(
        (reading) => [reading, new Set(reading.filter((name) => isKnown.has(name))).size] as const,
      )
      .reduce((best, each) => (each[1] > best[1] ? each : best));
    if (!isKnown.has(names[0]) && HEADINGS.sample.includes(lettersAndDigits(names[0] ?? '')))
      names.shift();
    if (names.length === 0) throw new DataError('it lists no samples; put one name on each line');
    return names;
  });
}
