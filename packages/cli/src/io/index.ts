export { assertWholeBgzip, isBgzip } from './gzip.js';
export { openInput, type Input } from './input.js';
export { assertExtensionFits, extensionOf, isGzipName } from './extensions.js';
export { isStream, Outputs } from './outputs.js';
export { peek } from './peek.js';
export { withScratch } from './scratch.js';
export { readStored, replaceFile, type StoredFormat } from './stored-json.js';
export { fileError } from './system-errors.js';
export { writeToPath, type Content } from './write-stream.js';
