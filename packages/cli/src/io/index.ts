export { assertWholeBgzip, isBgzip } from './gzip.js';
export { openInput, type Input } from './input.js';
export { assertExtensionFits, extensionOf, isGzipName } from './extensions.js';
export { Outputs } from './outputs.js';
export { peek } from './peek.js';
export { withScratch } from './scratch.js';
export { fileError } from './system-errors.js';
export { writeToPath } from './write-stream.js';
