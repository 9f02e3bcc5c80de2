import {
  choiceFlag,
  crsFlag,
  describedAs,
  longFlag,
  mergeFlag,
  numberFlag,
  positiveFlag,
  required,
  shardFlag,
  textFlag,
  withDefault,
} from '@thalweg/cli';

export const flags = {
  resistance: required(textFlag({ describe: 'The raster of resistances' })),
  band: numberFlag({ least: 1, whole: true }, { describe: 'Its band, if it has several' }),
  id: textFlag({ describe: 'The column that names the patches', defaultDescription: 'id' }),
  layer: textFlag({ describe: 'The layer of the patches, if their file has several' }),
  crs: describedAs(crsFlag, 'CRS of the patches, such as EPSG:32645, if their file names none'),
  method: withDefault(
    'least-cost',
    choiceFlag(['least-cost', 'commute-time', 'effective-resistance'], { describe: 'Distance' }),
  ),
  ngh: withDefault('8', choiceFlag(['4', '8', '16'], { describe: 'Neighbours of a cell' })),
  cost: withDefault(
    'mean',
    textFlag({
      alias: 'cost-fun',
      describe:
        "A step's resistance: mean, destination, makurhini, min or max; or its conductance, as arithmetic in x[1] and x[2]",
    }),
  ),
  from: withDefault(
    'centre',
    choiceFlag(['centre', 'center', 'edge'], { describe: 'Where a polygon is measured from' }),
  ),
  mask: textFlag({ describe: 'Use only the cells in these polygons' }),
  'bounding-circles': positiveFlag({ describe: 'Use only the cells this near to a patch' }),
  threshold: numberFlag({ least: 0 }, { describe: 'Larger distances become NA' }),
  'geometry-out': positiveFlag({
    describe: 'Give no-data this resistance, and extend the raster to every patch',
  }),
  fallback: choiceFlag(['none', 'euclidean'], {
    describe: 'For a pair with no route',
    defaultDescription: 'none',
  }),
  long: { ...longFlag, options: { ...longFlag.options, alias: 'pairwise' } },
  paths: textFlag({ describe: 'Also write the least-cost routes, as lines' }),
  current: textFlag({ describe: 'Also write the current summed over all pairs, as a GeoTIFF' }),
  shard: describedAs(
    shardFlag,
    'Search only from share I of N of the patches, such as 2/8, and write it to -o as a part for --merge',
  ),
  merge: describedAs(
    mergeFlag,
    'Gather the parts that --shard wrote, all of them; the rest of the call is as for the shards',
  ),
  'max-memory': positiveFlag({
    describe: 'GiB that may be used',
    defaultDescription: "the machine's or the job's",
  }),
  threads: numberFlag(
    { least: 1, whole: true },
    { alias: 't', describe: 'The most threads for least-cost searches' },
  ),
};
