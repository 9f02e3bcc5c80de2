import { encode } from 'fast-png';
import { INK } from './colours.js';
import {
  COLUMN_WIDTH,
  type Box,
  type Figure,
  type Mark,
  type Paint,
  type Point,
  type Style,
  type TextStyle,
} from './scene.js';
import { printable, shorten, TEXT_SIZE } from './text.js';

const MARGIN = 3;
const TITLE_SIZE = 8;
/** Viewers blur an image that they must enlarge, so cells are repeated up to this many pixels. */
const SHARP_PIXELS = 900;

export const rounded = (value: number): number => Math.round(value * 100) / 100;
export const pointText = ([x, y]: Point): string => `${rounded(x)} ${rounded(y)}`;

/** Leaves out the vertices that are too close to the last to be seen. */
export function pathThrough(points: readonly Point[], finest = 0.15): string {
  let last = points[0];
  const kept = points.filter((point, i) => {
    const isSeen = Math.abs(point[0] - last[0]) + Math.abs(point[1] - last[1]) >= finest;
    if (isSeen) last = point;
    return isSeen || i === 0 || i === points.length - 1;
  });
  return kept.length > 0 ? `M${kept.map(pointText).join('L')}` : '';
}

export const rectangle = ({ left, top, right, bottom }: Box): string =>
  `M${pointText([left, top])}H${rounded(right)}V${rounded(bottom)}H${rounded(left)}Z`;

export class Canvas {
  readonly width: number;
  readonly height: number;
  /** The room left to draw in. Legends take theirs from it. */
  readonly box: Box;
  private readonly marks: Mark[] = [];

  constructor(
    private readonly name: string,
    readonly style: Style,
    heightFor: (width: number) => number = (width) => 0.78 * width,
  ) {
    const { title, width = COLUMN_WIDTH } = style;
    const above = MARGIN + (title ? TITLE_SIZE + 4 : 0);
    this.width = width;
    this.height = style.height ?? heightFor(width) + above;
    this.box = { left: MARGIN, top: above, right: width - MARGIN, bottom: this.height - MARGIN };
    if (!title) return;
    const fitting = shorten(title, width - 2 * MARGIN, TITLE_SIZE);
    this.text(fitting, [MARGIN, MARGIN + TITLE_SIZE / 2], { size: TITLE_SIZE });
  }

  path(d: string, paint: Paint): void {
    if (d !== '') this.marks.push({ kind: 'path', d, ...paint });
  }

  line(points: readonly Point[], paint: Paint = {}): void {
    this.path(pathThrough(points), { stroke: INK, width: 0.5, ...paint });
  }

  /** A dot that another would all but hide is left out, so a million stay a small file. */
  dots(points: Iterable<Point>, radius: number, colour: string): void {
    const cell = 0.6 * radius;
    const taken = new Set<number>();
    const pieces: string[] = [];
    for (const point of points) {
      const key = Math.round(point[0] / cell) * 65536 + Math.round(point[1] / cell);
      if (!Number.isFinite(key) || taken.has(key)) continue;
      taken.add(key);
      pieces.push(`M${pointText(point)}h.01`);
    }
    this.path(pieces.join(''), { stroke: colour, width: 2 * radius });
  }

  /** The point is level with the middle of the letters. */
  text(text: string, [x, y]: Point, style: TextStyle = {}): void {
    const { size = TEXT_SIZE, anchor = 'start', isUpright = false, fill = INK } = style;
    const drop = 0.35 * size;
    const place = isUpright ? { x: x + drop, y } : { x, y: y + drop };
    this.marks.push({
      kind: 'text',
      text: printable(text),
      ...place,
      size,
      anchor,
      isUpright,
      fill,
    });
  }

  /** A grid of cells, each given as a place in the palette. */
  cells(
    box: Box,
    [columns, rows]: readonly [number, number],
    colours: readonly string[],
    colourAt: (column: number, row: number) => number,
  ): void {
    const times = Math.max(1, Math.floor(SHARP_PIXELS / Math.max(columns, rows)));
    const [width, height] = [columns * times, rows * times];
    const data = new Uint8Array(width * height).map((_, pixel) =>
      colourAt(Math.floor((pixel % width) / times), Math.floor(pixel / width / times)),
    );
    const palette = colours.map((hex) =>
      [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16)),
    );
    const png = encode({ width, height, data, depth: 8, channels: 1, palette });
    this.marks.push({ kind: 'image', box, png });
  }

  finish(): Figure {
    return {
      name: this.style.title ?? this.name,
      width: this.width,
      height: this.height,
      marks: this.marks,
    };
  }
}
