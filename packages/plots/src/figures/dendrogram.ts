import type { Clade } from '@thalweg/streamtree';
import { drawAxes } from '../axes.js';
import { Canvas, pathThrough } from '../canvas.js';
import { finiteRange, INK, PALE } from '../colours.js';
import { nameStep } from '../labels.js';
import { drawFootnote } from '../legends.js';
import { heightOf, PAGE_HEIGHT, widthOf, type Figure, type Style } from '../scene.js';
import { LINE_HEIGHT, shorten, SMALL_TEXT, textWidth } from '../text.js';

interface Placed {
  name: string;
  depth: number;
  row: number;
  children: Placed[];
}

/** Parents before their children. There is no recursion, since a river's tree can be very deep. */
function layOut(root: Clade): Placed[] {
  const placed: Placed[] = [];
  const waiting: [Clade, Placed | undefined][] = [[root, undefined]];
  let rows = 0;
  for (let next; (next = waiting.pop());) {
    const [{ name = '', length, children }, parent] = next;
    const depth = parent ? parent.depth + (length || 0) : 0;
    const node = { name, depth, row: children.length === 0 ? rows++ : NaN, children: [] };
    parent?.children.push(node);
    placed.push(node);
    for (const child of children.toReversed()) waiting.push([child, node]);
  }
  for (const node of placed.toReversed()) {
    const { children } = node;
    if (children.length > 0) node.row = (children[0].row + children[children.length - 1].row) / 2;
  }
  return placed;
}

const AXIS_ROOM = 32;

export function dendrogramFigure(
  root: Clade,
  lengths = 'Summed branch length',
  style: Style = {},
): Figure {
  const nodes = layOut(root);
  const tips = nodes.filter(({ children }) => children.length === 0);
  const canvas = new Canvas(
    root.isForest ? 'The sites as a tree for each basin' : 'The sites as a tree',
    style,
    () => Math.min(PAGE_HEIGHT, Math.max(60, 7 * (tips.length + 1)) + AXIS_ROOM),
  );
  const { box } = canvas;
  const step = nameStep(
    tips.length + 1,
    heightOf(box) - AXIS_ROOM - (tips.length > 80 ? LINE_HEIGHT : 0),
  );
  if (step > 1) drawFootnote(canvas, `One tip in ${step} is named`);
  const longest = tips.reduce((most, { name }) => Math.max(most, textWidth(name, SMALL_TEXT)), 0);
  const room = Math.min(longest, 0.35 * widthOf(box));
  const plot = drawAxes(
    canvas,
    { ...box, right: box.right - room },
    { label: lengths, domain: finiteRange(nodes.map(({ depth }) => depth)), isTight: true },
    { label: '', domain: [tips.length, -0.5], ticks: [], isTight: true },
  );
  const named = tips.filter((_, i) => i % step === 0);
  const leaders = named.map(({ depth, row }) =>
    pathThrough([plot.at(depth, row), [plot.box.right, plot.at(depth, row)[1]]]),
  );
  canvas.path(leaders.join(''), { stroke: PALE, width: 0.3, isDashed: true });
  const branches = nodes
    .slice(root.isForest ? 1 : 0)
    .flatMap(({ depth, row, children }) =>
      children.map((child) =>
        pathThrough([
          plot.at(depth, row),
          plot.at(depth, child.row),
          plot.at(child.depth, child.row),
        ]),
      ),
    );
  canvas.path(branches.join(''), { stroke: INK, width: step > 1 ? 0.35 : 0.6 });
  if (step === 1)
    canvas.dots(
      tips.map(({ depth, row }) => plot.at(depth, row)),
      0.9,
      INK,
    );
  for (const { name, row } of named) {
    canvas.text(shorten(name, room, SMALL_TEXT), [plot.box.right + 2.5, plot.at(0, row)[1]], {
      size: SMALL_TEXT,
    });
  }
  return canvas.finish();
}
