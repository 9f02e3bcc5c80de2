import type { Point } from '@thalweg/geo';
import polylabel from 'polylabel';

/** The outer ring, then any holes. */
export type Polygon = Point[][];

interface Mass {
  area: number;
  x: number;
  y: number;
}

/** Area and first moments, measured from `origin` so that large coordinates cost no digits. */
function massOf(polygon: Polygon, origin: Point): Mass {
  const mass = { area: 0, x: 0, y: 0 };
  for (const [place, ring] of polygon.entries()) {
    let [area, x, y] = [0, 0, 0];
    for (const [i, from] of ring.entries()) {
      const to = ring[(i + 1) % ring.length];
      const [ax, ay] = [from[0] - origin[0], from[1] - origin[1]];
      const [bx, by] = [to[0] - origin[0], to[1] - origin[1]];
      const twice = ax * by - bx * ay;
      area += twice / 2;
      x += ((ax + bx) * twice) / 6;
      y += ((ay + by) * twice) / 6;
    }
    const sign = Math.sign(area) * (place === 0 ? 1 : -1);
    mass.area += sign * area;
    mass.x += sign * x;
    mass.y += sign * y;
  }
  return mass;
}

function forEachEdge(polygon: Polygon, visit: (from: Point, to: Point) => void): void {
  for (const ring of polygon) ring.forEach((from, i) => visit(from, ring[(i + 1) % ring.length]));
}

const crossing = (a: Point, b: Point, y: number): number =>
  a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1]);

function contains(polygon: Polygon, [x, y]: Point): boolean {
  let isInside = false;
  forEachEdge(polygon, (a, b) => {
    if (a[1] <= y !== b[1] <= y && crossing(a, b, y) <= x) isInside = !isInside;
  });
  return isInside;
}

/** The centroid, or if that is outside, the point deepest inside the largest polygon. */
export function standingPoint(polygons: readonly Polygon[]): Point {
  const origin = polygons[0][0][0];
  const masses = polygons.map((polygon) => massOf(polygon, origin));
  const total = (key: keyof Mass): number => masses.reduce((sum, mass) => sum + mass[key], 0);
  if (!(total('area') > 0)) return origin;
  const centroid: Point = [
    origin[0] + total('x') / total('area'),
    origin[1] + total('y') / total('area'),
  ];
  if (polygons.some((polygon) => contains(polygon, centroid))) return centroid;
  const largest = masses.reduce((best, { area }, i) => (area > masses[best].area ? i : best), 0);
  const [x, y] = polylabel(polygons[largest], Math.sqrt(masses[largest].area) / 1000);
  return [x, y];
}

/** Visits each run of cells whose centres lie in a polygon that is given in columns and rows. */
export function forEachRun(
  polygon: Polygon,
  { width, height }: { width: number; height: number },
  visit: (firstCell: number, endCell: number) => void,
): void {
  const firstFrom = (position: number, size: number): number =>
    Math.max(0, Math.min(size, Math.ceil(position - 0.5)));
  const crossings = new Map<number, number[]>();
  forEachEdge(polygon, (a, b) => {
    const end = firstFrom(Math.max(a[1], b[1]), height);
    for (let row = firstFrom(Math.min(a[1], b[1]), height); row < end; row++) {
      if (!crossings.has(row)) crossings.set(row, []);
      crossings.get(row)?.push(firstFrom(crossing(a, b, row + 0.5), width));
    }
  });
  for (const [row, columns] of crossings) {
    columns.sort((a, b) => a - b);
    for (let i = 0; i < columns.length; i += 2) {
      visit(row * width + columns[i], row * width + columns[i + 1]);
    }
  }
}
