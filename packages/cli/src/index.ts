export {
  allowOneOf,
  allowOnlyIf,
  choiceFlag,
  describedAs,
  filesFlag,
  givenFlags,
  listFlag,
  numberFlag,
  positiveFlag,
  repeatableFlag,
  required,
  switchFlag,
  textFlag,
  withDefault,
  type Flag,
} from './flags.js';
export type { Arguments } from './arguments.js';
export { runTool, type Run, type Tool } from './run-tool.js';
export { crsFlag, longFlag, memoryLimit, threadCount } from './shared-flags.js';
export {
  assertPartWritable,
  digestOf,
  mergeFlag,
  readParts,
  shardFlag,
  shardRange,
  writePart,
  type Job,
  type Shard,
} from './shards.js';
