export { blame, DataError, UsageError } from './errors.js';
export { SILENT, type Log } from './log.js';
export {
  count,
  lettersAndDigits,
  listSome,
  missingColumn,
  noNamesInCommon,
  quote,
  spellingHint,
} from './wording.js';
