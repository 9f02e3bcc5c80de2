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
export { isDealtTo, shardRange, type Shard } from './io/shard.js';
export { mergeFlag, shardFlag, type Job } from './shards.js';
export { digestOf } from './parts/digest.js';
export { assertPartWritable, writePart } from './parts/write.js';
export { readParts } from './parts/merge.js';
export { crsFlag, longFlag } from './shared-flags.js';
export { heapLimit, memoryLimit } from './memory.js';
