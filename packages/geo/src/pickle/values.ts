import { Call, damaged } from './unpickle.js';

/** Protocol 2 has no bytes, and spells them as text to be encoded. */
function bytesOf(value: unknown): Buffer | undefined {
  if (Buffer.isBuffer(value)) return value;
  const text = value instanceof Call && value.name === '_codecs.encode' && value.args[0];
  return typeof text === 'string' ? Buffer.from(text, 'latin1') : undefined;
}

function numpyScalar([type, data]: unknown[]): unknown {
  const bytes = bytesOf(data);
  const [code] = type instanceof Call ? type.args : [];
  if (!bytes || typeof code !== 'string') return undefined;
  const { state } = type as Call;
  if (Array.isArray(state) && state[1] === '>') return undefined;
  if (code[0] === 'U' && bytes.length % 4 === 0) {
    const points = Array.from({ length: bytes.length / 4 }, (_, i) => bytes.readUInt32LE(4 * i));
    return points
      .map((point) => (point && point < 0x110000 ? String.fromCodePoint(point) : ''))
      .join('');
  }
  if (code.slice(1) !== String(bytes.length)) return undefined;
  if (code === 'f8') return bytes.readDoubleLE();
  if (code === 'f4') return bytes.readFloatLE();
  if (code === 'b1') return bytes[0] !== 0;
  if (code === 'i8') return bytes.readBigInt64LE();
  if (code === 'u8') return bytes.readBigUInt64LE();
  if (/^i[124]$/.test(code)) return bytes.readIntLE(0, bytes.length);
  return /^u[124]$/.test(code) ? bytes.readUIntLE(0, bytes.length) : undefined;
}

/** A number, text, a boolean or null; undefined for anything else. */
export function scalarOf(value: unknown): unknown {
  const plain =
    value instanceof Call && value.name.endsWith('.scalar') ? numpyScalar(value.args) : value;
  if (typeof plain === 'number') return Number.isFinite(plain) ? plain : null;
  // As in GeoJSON, an id that a double would round is kept as text.
  if (typeof plain === 'bigint')
    return Number.isSafeInteger(Number(plain)) ? Number(plain) : String(plain);
  return typeof plain === 'object' && plain !== null ? undefined : plain;
}

/** A shapely LineString's positions. Version 2 stores its WKB as an argument, and 1 as its state. */
export function lineOf(value: unknown): number[][] | undefined {
  if (!(value instanceof Call && value.name.startsWith('shapely.'))) return undefined;
  const wkb = bytesOf(value.args[0] ?? value.state);
  if (!wkb || wkb.length < 9) throw damaged('a geometry is empty');
  const view = new DataView(wkb.buffer, wkb.byteOffset, wkb.length);
  const isLittle = wkb[0] === 1;
  const type = view.getUint32(1, isLittle);
  if ((type & 0xffff) % 1000 !== 2) throw damaged('a geometry is not a LineString');
  // The extended form flags a spatial reference in the type's high bits.
  const start = type & 0x20000000 ? 13 : 9;
  const count = wkb.length < start ? 0 : view.getUint32(start - 4, isLittle);
  const stride = (wkb.length - start) / count;
  if (![16, 24, 32].includes(stride)) throw damaged('a line has the wrong size');
  return Array.from({ length: count }, (_, i) =>
    [0, 8].map((offset) => view.getFloat64(start + i * stride + offset, isLittle)),
  );
}
