// Runs the WebAssembly that scripts/compile.js makes of a package's assembly/ folder.

interface ArrayType<View> {
  readonly BYTES_PER_ELEMENT: number;
  new (buffer: ArrayBuffer, byteOffset: number, length: number): View;
}

/** For each array that a kernel works on, its type and length. */
export type Layout = Record<string, readonly [ArrayType<ArrayBufferView>, number]>;

export type ArraysOf<Wanted extends Layout> = {
  [Name in keyof Wanted]: InstanceType<Wanted[Name][0]>;
};

/** The type checker has it only among the browser's globals. */
declare const WebAssembly: {
  Module: new (code: Uint8Array) => object;
  Memory: new (pages: { initial: number; maximum: number }) => { buffer: ArrayBuffer };
  Instance: new (module: object, imports: object) => { exports: unknown };
};

const PAGE = 65536;
const MOST_PAGES = 65536;
const CACHE_LINE = 64;

const modules = new WeakMap<Uint8Array, object>();

/** V8 reserves 10 GiB of addresses around each memory, which some schedulers' limits forbid. */
function allocate(pages: number): { buffer: ArrayBuffer } {
  try {
    return new WebAssembly.Memory({ initial: pages, maximum: pages });
  } catch (cause) {
    throw new RangeError(
      'could not allocate memory for WebAssembly; under ulimit -v, set NODE_OPTIONS=--disable-wasm-trap-handler',
      { cause },
    );
  }
}

/**
 * An instance with a memory of its own, which holds the zeroed arrays and never moves. Pass an
 * array to a function as its `byteOffset`. Each array starts on a cache line and has at least one
 * spare after it, so a vector may run over its end.
 */
export function startKernel<Functions, const Wanted extends Layout>(
  code: KernelCode<Functions>,
  layout: Wanted,
): { kernel: Functions; arrays: ArraysOf<Wanted> } {
  // The first page is for the module's own constants.
  let end = PAGE;
  const places = Object.entries(layout).map(([name, [Type, length]]) => {
    const start = end;
    end += CACHE_LINE * (Math.ceil((length * Type.BYTES_PER_ELEMENT) / CACHE_LINE) + 1);
    return { name, Type, start, length };
  });
  const pages = Math.ceil(end / PAGE);
  if (pages > MOST_PAGES) throw new RangeError('Array buffer allocation failed');
  const memory = allocate(pages);
  const module = modules.get(code) ?? new WebAssembly.Module(code);
  modules.set(code, module);
  return {
    kernel: new WebAssembly.Instance(module, { env: { memory } }).exports as Functions,
    arrays: Object.fromEntries(
      places.map(({ name, Type, start, length }) => [name, new Type(memory.buffer, start, length)]),
    ) as ArraysOf<Wanted>,
  };
}

/** The type for src/NAME.wasm.d.ts to give its default export: bytes, and the functions in them. */
export type KernelCode<Functions> = Uint8Array & { readonly functions?: Functions };
