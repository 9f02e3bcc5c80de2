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
export { threadCount } from './cpus.js';
export { describeTool, type FlagDescription, type ToolDescription } from './description.js';
export type { Arguments } from './arguments.js';
export { runTool, type Run, type Tool } from './run-tool.js';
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
export { crsFlag, longFlag, memoryLimit } from './shared-flags.js';
