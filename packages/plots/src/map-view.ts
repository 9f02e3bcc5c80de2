import type { Position } from '@thalweg/geo';
import { EARTH_RADIUS_KM } from '@thalweg/network';
import { geoAzimuthalEquidistant, geoCentroid } from 'd3-geo';
import type { Canvas } from './canvas.js';
import { finiteRange } from './colours.js';
import { heightOf, widthOf, type Box, type Point } from './scene.js';
import { briefNumber, SMALL_TEXT } from './text.js';

/** A part of the globe laid flat, in km from its top left corner, with north up at its centre. */
export interface Region {
  width: number;
  height: number;
  flatten: (position: Position) => Point;
}

export interface MapView {
  project: (position: Position) => Point;
  pointsPerKm: number;
}

export function regionOf(positions: readonly Position[]): Region {
  const [long, lat] = geoCentroid({
    type: 'MultiPoint',
    coordinates: positions as [number, number][],
  });
  const projection = geoAzimuthalEquidistant()
    .rotate([-long || 0, -lat || 0])
    .scale(EARTH_RADIUS_KM)
    .translate([0, 0]);
  const toKm = (position: Position): Point => projection([position[0], position[1]]) as Point;
  const points = positions.map(toKm);
  const [[left, right], [top, bottom]] = [0, 1].map((axis) => {
    const values = points.map((point) => point[axis]);
    return values.every((value) => Math.abs(value - values[0]) < 1e-6)
      ? [values[0] - 0.01, values[0] + 0.01]
      : finiteRange(values);
  });
  return {
    width: right - left,
    height: bottom - top,
    flatten(position) {
      const [x, y] = toKm(position);
      return [x - left, y - top];
    },
  };
}

export const SCALE_BAR_HEIGHT = 10;

/** The height for a map of this width, between a strip and a page. */
export const mapHeight = (shape: { width: number; height: number }, width: number): number =>
  width * Math.max(0.3, Math.min(1.5, shape.height / shape.width)) + SCALE_BAR_HEIGHT;

/** The largest box of that shape in the middle of another. */
export function fitShape(shape: { width: number; height: number }, box: Box): Box {
  const scale = Math.min(widthOf(box) / shape.width, heightOf(box) / shape.height);
  const left = box.left + (widthOf(box) - scale * shape.width) / 2;
  const top = box.top + (heightOf(box) - scale * shape.height) / 2;
  return { left, top, right: left + scale * shape.width, bottom: top + scale * shape.height };
}

/** A round length of about a fifth of the width, at the foot of the box, which it shortens. */
export function drawScaleBar(canvas: Canvas, box: Box, pointsPerUnit: number, unit: string): void {
  const most = widthOf(box) / 4 / pointsPerUnit;
  const power = 10 ** Math.floor(Math.log10(most));
  const length = power * ([5, 2].find((times) => times * power <= most) ?? 1);
  const [left, right, y] = [box.left + 1, box.left + 1 + length * pointsPerUnit, box.bottom - 2];
  canvas.line(
    [
      [left, y - 2.5],
      [left, y],
      [right, y],
      [right, y - 2.5],
    ],
    { width: 0.7 },
  );
  canvas.text(`${briefNumber(length)} ${unit}`, [right + 3, y - 1.5], { size: SMALL_TEXT });
}

export function viewOf(region: Region, box: Box): MapView {
  const frame = fitShape(region, box);
  const pointsPerKm = widthOf(frame) / region.width;
  const project = (position: Position): Point => {
    const [x, y] = region.flatten(position);
    return [frame.left + x * pointsPerKm, frame.top + y * pointsPerKm];
  };
  return { project, pointsPerKm };
}

/** Fits the region into the box, over its scale bar. */
export function drawMapFrame(canvas: Canvas, region: Region, box: Box, margin = 6): MapView {
  const view = viewOf(region, {
    left: box.left + margin,
    right: box.right - margin,
    top: box.top + margin,
    bottom: box.bottom - margin - SCALE_BAR_HEIGHT,
  });
  drawScaleBar(canvas, box, view.pointsPerKm, 'km');
  return view;
}
