export { assertWholeBgzip, isBgzip } from './gzip.js';
export { openInput, type Input } from './input.js';
export { extensionOf, Outputs } from './outputs.js';
export { withScratch } from './scratch.js';
export { fileError } from './system-errors.js';
