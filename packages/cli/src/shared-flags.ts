import { numberFlag, switchFlag, textFlag, withDefault } from './flags.js';

export const commonFlags = {
  output: withDefault(
    '-',
    textFlag({
      alias: 'o',
      describe: 'Where the result goes; the extension picks the format, and - is stdout',
    }),
  ),
  quiet: switchFlag({ alias: 'q', describe: 'Print only warnings and errors' }),
  seed: numberFlag(
    { least: 0, whole: true },
    { describe: 'Seed for any random draws', defaultDescription: 'from the clock' },
  ),
  threads: numberFlag(
    { least: 1, whole: true },
    { alias: 't', describe: 'The most threads to use; this tool needs one' },
  ),
};

export const crsFlag = textFlag({
  describe: 'CRS of the coordinates, such as EPSG:32645, if they are not WGS 84 degrees',
});

export const longFlag = switchFlag({
  describe: 'Write a row per pair (From To Distance) instead of a square matrix',
});
