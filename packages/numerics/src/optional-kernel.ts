import { startKernel, type KernelCode, type Layout } from './wasm.js';

let wasRefused = false;

/**
 * For a kernel with a plain twin. V8 reserves 10 GiB of addresses for each memory, which a cluster's
 * `ulimit -v` may refuse; this then gives nothing, and does not ask again.
 */
export function tryKernel<Functions, const Wanted extends Layout>(
  code: KernelCode<Functions>,
  layout: Wanted,
): ReturnType<typeof startKernel<Functions, Wanted>> | undefined {
  try {
    return wasRefused ? undefined : startKernel(code, layout);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    wasRefused = true;
    return undefined;
  }
}
