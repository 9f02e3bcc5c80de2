export { assertWholeBgzip, isBgzip } from './gzip.js';
export { openInput, type Input } from './input.js';
export { assertExtensionFits, extensionOf } from './extensions.js';
export { Outputs } from './outputs.js';
export { withScratch } from './scratch.js';
