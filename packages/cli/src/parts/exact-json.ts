const ARRAY_TYPES = {
  Int8Array,
  Uint8Array,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
  BigInt64Array,
  BigUint64Array,
};

/** What stands in the JSON for a value that JSON lacks. */
type StandIn =
  | { $: 'number' | 'bigint'; text: string }
  | { $: 'object'; entries: [string, unknown][] }
  | { $: keyof typeof ARRAY_TYPES; length: number };

const bytesOf = ({ buffer, byteOffset, byteLength }: ArrayBufferView): Buffer =>
  Buffer.from(buffer, byteOffset, byteLength);

/** JSON, and apart from it the bytes of its typed arrays, which may be too long for a string. */
export function encodeExactly(root: unknown): { json: string; arrays: Buffer[] } {
  const arrays: Buffer[] = [];
  function encode(value: unknown): unknown {
    if (typeof value === 'bigint') return { $: 'bigint', text: String(value) };
    if (Object.is(value, -0)) return { $: 'number', text: '-0' };
    if (typeof value === 'number' && !isFinite(value)) return { $: 'number', text: String(value) };
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return value.map(encode);
    const [type] = Object.entries(ARRAY_TYPES).find(([, Type]) => value instanceof Type) ?? [];
    if (type) {
      arrays.push(bytesOf(value as Uint8Array));
      return { $: type, length: (value as Uint8Array).length };
    }
    if (Symbol.iterator in value) throw new TypeError('a part cannot hold a Map, Set or iterator');
    const entries = Object.entries(value).map(([key, each]) => [key, encode(each)] as const);
    return '$' in value ? { $: 'object', entries } : Object.fromEntries(entries);
  }
  return { json: JSON.stringify(encode(root) ?? null), arrays };
}

/** The value with its typed arrays still empty, and their bytes for the caller to fill. */
export function decodeExactly(json: string): { value: unknown; arrays: Buffer[] } {
  const arrays: Buffer[] = [];
  const value: unknown = JSON.parse(json, (_, each: unknown) => {
    if (typeof each !== 'object' || each === null || !('$' in each)) return each;
    const standIn = each as StandIn;
    if (standIn.$ === 'object') return Object.fromEntries(standIn.entries);
    if ('text' in standIn) return (standIn.$ === 'number' ? Number : BigInt)(standIn.text);
    const array = new ARRAY_TYPES[standIn.$](standIn.length);
    arrays.push(bytesOf(array));
    return array;
  });
  return { value, arrays };
}
