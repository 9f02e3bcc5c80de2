// A figure is a list of marks. Lengths are in points, from the top left corner.

export type Point = readonly [x: number, y: number];

export interface Paint {
  fill?: string;
  /** Strokes have round ends, so one of no length is a dot. */
  stroke?: string;
  width?: number;
  isDashed?: boolean;
}

export interface TextStyle {
  size?: number;
  anchor?: 'start' | 'middle' | 'end';
  /** Reads upwards. */
  isUpright?: boolean;
  fill?: string;
}

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export type Mark =
  | ({ kind: 'path'; d: string } & Paint)
  /** `y` is the baseline. */
  | ({ kind: 'text'; text: string; x: number; y: number } & Required<TextStyle>)
  | { kind: 'image'; box: Box; png: Uint8Array };

export interface Figure {
  /** What it shows, for a caption and for screen readers. */
  name: string;
  width: number;
  height: number;
  marks: Mark[];
}

/** What a user may change in any figure. */
export interface Style {
  width?: number;
  height?: number;
  title?: string;
  xLabel?: string;
  yLabel?: string;
  /** Of the colours. */
  legend?: string;
}

export const POINTS_PER_MM = 72 / 25.4;
/** One column of a journal, and the most of a page that a figure takes unasked. */
export const COLUMN_WIDTH = 89 * POINTS_PER_MM;
export const PAGE_HEIGHT = 230 * POINTS_PER_MM;

export const widthOf = ({ left, right }: Box): number => right - left;
export const heightOf = ({ top, bottom }: Box): number => bottom - top;

/** Equal boxes, row after row. */
export function panels(box: Box, columns: number, rows: number): Box[] {
  const [width, height] = [widthOf(box) / columns, heightOf(box) / rows];
  return Array.from({ length: columns * rows }, (_, i) => {
    const left = box.left + (i % columns) * width;
    const top = box.top + Math.floor(i / columns) * height;
    return { left, top, right: left + width, bottom: top + height };
  });
}
