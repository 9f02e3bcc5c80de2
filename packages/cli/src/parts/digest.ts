import { createHash } from 'node:crypto';
import { encodeExactly } from './exact-json.js';

/** At one go; Node refuses 2 GiB. */
const MOST_BYTES_HASHED = 2 ** 30;

/** SHA-256 of anything that a part can hold. */
export function digestOf(value: unknown): string {
  const { json, arrays } = encodeExactly(value);
  const hash = createHash('sha256').update(json);
  for (const bytes of arrays) {
    for (let at = 0; at < bytes.length; at += MOST_BYTES_HASHED)
      hash.update(bytes.subarray(at, at + MOST_BYTES_HASHED));
  }
  return hash.digest('hex');
}
