import { gridPosition, type Grid } from '@thalweg/geo';
import { EARTH_RADIUS_KM } from '@thalweg/network';
import { Canvas, pathThrough } from '../canvas.js';
import { INK, RAMP, SHADES, shadingOf, VERMILION, WHITE } from '../colours.js';
import { drawLabels, drawNamedCount } from '../labels.js';
import { COLOUR_BAR_HEIGHT, drawColourBar, drawKey, type KeyEntry } from '../legends.js';
import { drawScaleBar, fitShape, mapHeight, SCALE_BAR_HEIGHT } from '../map-view.js';
import { heightOf, widthOf, type Box, type Figure, type Point, type Style } from '../scene.js';

/** A raster, with each square of `step` cells averaged. Shapes are in its CRS. */
export interface Surface {
  label: string;
  grid: Grid;
  step: number;
  values: Float64Array;
  patches: readonly {
    id: string;
    point: Point;
    polygons: readonly (readonly (readonly Point[])[])[];
  }[];
  paths: readonly (readonly Point[])[];
}

const MOST_NAMED_PATCHES = 40;

/** The size of the grid on the ground. Degrees of longitude are those at its middle. */
function groundSize({ width, height, transform: t, isLonLat, crs }: Grid): {
  width: number;
  height: number;
  unit: string;
} {
  const metres = [...(crs ?? '').matchAll(/UNIT\["[^"]*",\s*([\d.e+-]+)/g)].at(-1)?.[1];
  const down = isLonLat ? (EARTH_RADIUS_KM * Math.PI) / 180 : metres ? Number(metres) / 1000 : 1;
  const latitude = t[3] + (width * t[4] + height * t[5]) / 2;
  const across = isLonLat ? down * Math.cos((latitude * Math.PI) / 180) : down;
  return {
    width: width * Math.hypot(t[1] * across, t[4] * down),
    height: height * Math.hypot(t[2] * across, t[5] * down),
    unit: isLonLat || metres ? 'km' : 'map units',
  };
}

const isIn = ({ left, top, right, bottom }: Box, [x, y]: Point): boolean =>
  x >= left - 0.01 && x <= right + 0.01 && y >= top - 0.01 && y <= bottom + 0.01;

/** The parts of a line that lie in the box. */
function pathWithin(box: Box, line: readonly Point[]): string {
  const runs: Point[][] = [[]];
  for (const point of line) {
    if (isIn(box, point)) runs[runs.length - 1].push(point);
    else if (runs[runs.length - 1].length > 0) runs.push([]);
  }
  return runs.map((run) => pathThrough(run, 0.4)).join('');
}

/** Routes share most of their steps, and each is drawn once. */
function newStretches(lines: readonly (readonly Point[])[]): Point[][] {
  const drawn = new Set<string>();
  return lines.flatMap((line) => {
    const stretches: Point[][] = [[]];
    for (let i = 1; i < line.length; i++) {
      const key = [line[i - 1].join(), line[i].join()].sort().join();
      const last = stretches[stretches.length - 1];
      if (!drawn.has(key)) last.push(...(last.length === 0 ? [line[i - 1]] : []), line[i]);
      else if (last.length > 0) stretches.push([]);
      drawn.add(key);
    }
    return stretches;
  });
}

export function rasterFigure(
  { label, grid, step, values, patches, paths }: Surface,
  { isLog = false, ...style }: Style & { isLog?: boolean } = {},
): Figure {
  const size = groundSize(grid);
  const canvas = new Canvas(
    label,
    style,
    (width) => mapHeight(size, width) + COLOUR_BAR_HEIGHT + 10,
  );
  const shading = shadingOf(values, isLog);
  const key: (KeyEntry | false)[] = [
    patches.length > 0 && { text: 'patch', colour: INK },
    paths.length > 0 && { text: 'route', colour: VERMILION, shape: 'line' },
    values.some((value) => shading.shadeOf(value) < 0) && {
      text: isLog ? 'no value above 0' : 'no data',
      colour: '#e8e8e8',
      shape: 'square',
    },
  ];
  drawKey(
    canvas,
    key.filter((entry) => entry !== false),
  );
  drawColourBar(canvas, shading, label);
  const frame = fitShape(size, { ...canvas.box, bottom: canvas.box.bottom - SCALE_BAR_HEIGHT });
  drawScaleBar(canvas, canvas.box, widthOf(frame) / size.width, size.unit);

  const [columns, rows] = [grid.width, grid.height].map((cells) => Math.ceil(cells / step));
  const [isMirrored, isUpsideDown] = [grid.transform[1] < 0, grid.transform[5] > 0];
  canvas.cells(frame, [columns, rows], [...RAMP, '#e8e8e8'], (column, row) => {
    const at =
      (isUpsideDown ? rows - 1 - row : row) * columns +
      (isMirrored ? columns - 1 - column : column);
    const shade = shading.shadeOf(values[at]);
    return shade < 0 ? SHADES : shade;
  });
  const project = (point: Point): Point => {
    const [column, row] = gridPosition(grid, [point[0], point[1]]);
    const [across, down] = [column / step / columns, row / step / rows];
    return [
      frame.left + widthOf(frame) * (isMirrored ? 1 - across : across),
      frame.top + heightOf(frame) * (isUpsideDown ? 1 - down : down),
    ];
  };
  const drawLines = (lines: readonly (readonly Point[])[], stroke: string, width: number): void => {
    const d = lines.map((line) => pathWithin(frame, line.map(project))).join('');
    canvas.path(d, { stroke: WHITE, width: width + 0.5 });
    canvas.path(d, { stroke, width });
  };
  drawLines(
    patches.flatMap(({ polygons }) => polygons.flat()),
    INK,
    0.35,
  );
  drawLines(newStretches(paths), VERMILION, 0.55);
  const labels = patches
    .map(({ id, point }) => ({ text: id, at: project(point) }))
    .filter(({ at }) => isIn(frame, at));
  const radius = labels.length > MOST_NAMED_PATCHES ? 0.7 : 1.5;
  canvas.dots(
    labels.map(({ at }) => at),
    radius + 0.4,
    WHITE,
  );
  canvas.dots(
    labels.map(({ at }) => at),
    radius,
    INK,
  );
  if (labels.length <= MOST_NAMED_PATCHES)
    drawNamedCount(
      canvas,
      canvas.box,
      drawLabels(canvas, labels, frame, { isBacked: true }),
      labels.length,
    );
  return canvas.finish();
}
