export { blame, DataError, UsageError } from './errors.js';
export type { Log } from './log.js';
export {
  count,
  lettersAndDigits,
  listSome,
  missingColumn,
  noNamesInCommon,
  quote,
} from './wording.js';
