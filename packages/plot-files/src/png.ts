import { crc32 } from 'node:zlib';
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import { UsageError } from '@thalweg/cli/errors';
import { toSvg, type Figure } from '@thalweg/plots';
import { fontBytes, readFromPackage } from './font.js';

const MOST_PIXELS = 100e6;
/** The signature and the header chunk. */
const OPENING_BYTES = 33;

let started: Promise<void> | undefined;

/** The pHYs chunk, from which a journal reads the resolution. */
function resolutionChunk(dpi: number): Buffer {
  const chunk = Buffer.alloc(21);
  chunk.writeUInt32BE(9);
  chunk.write('pHYs', 4);
  for (const at of [8, 12]) chunk.writeUInt32BE(Math.round(dpi / 0.0254), at);
  chunk[16] = 1;
  chunk.writeUInt32BE(crc32(chunk.subarray(4, 17)), 17);
  return chunk;
}

export async function toPng(figure: Figure, dpi: number): Promise<Buffer> {
  const [width, height] = [figure.width, figure.height].map((points) =>
    Math.round((points * dpi) / 72),
  );
  if (width * height > MOST_PIXELS) {
    throw new UsageError(`${width} × ${height} pixels are too many; lower --dpi, or write a PDF`);
  }
  await (started ??= initWasm(readFromPackage('@resvg/resvg-wasm/index_bg.wasm')));
  const png = new Resvg(toSvg(figure), {
    fitTo: { mode: 'width', value: width },
    background: 'white',
    font: { fontBuffers: [fontBytes()] },
  })
    .render()
    .asPng();
  return Buffer.concat([
    png.subarray(0, OPENING_BYTES),
    resolutionChunk(dpi),
    png.subarray(OPENING_BYTES),
  ]);
}
