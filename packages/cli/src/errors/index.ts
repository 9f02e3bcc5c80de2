export { blame, DataError, UsageError } from './errors.js';
export { SILENT, type Log } from './log.js';
export { count, lettersAndDigits, listSome, missingColumn, quote } from './wording.js';
export { noNamesInCommon, spellingHint } from './spelling.js';
