import { stepCost, type StepCost } from '../step-cost.js';
import { cellAfter, type Surface } from '../surface.js';

/**
 * A surface as an electrical network. A cell's node has the cell's number, but all the cells of a
 * patch are one node, a terminal, numbered after the cells. Patches that share a cell share it too.
 */
export class Circuit {
  /** For each cell; −1 if it cannot be entered. */
  readonly nodeAt: Int32Array;
  /** For each patch, its terminal's place in `terminals`, or −1. */
  readonly terminalOf: number[];
  readonly terminals: number[];
  readonly nodeCount: number;
  private readonly costOf: StepCost;

  constructor(
    readonly surface: Surface,
    patchCells: readonly Int32Array[],
  ) {
    const { resistance } = surface;
    const cellCount = resistance.length;
    this.costOf = stepCost(surface.cost);
    const nodeAt = (this.nodeAt = new Int32Array(cellCount));
    for (let cell = 0; cell < cellCount; cell++) nodeAt[cell] = resistance[cell] > 0 ? cell : -1;

    const joinedTo = patchCells.map((_, patch) => patch);
    const rootOf = (patch: number): number => {
      while (joinedTo[patch] !== patch) patch = joinedTo[patch];
      return patch;
    };
    for (const [patch, cells] of patchCells.entries()) {
      for (const cell of cells) {
        if (nodeAt[cell] >= cellCount) joinedTo[rootOf(nodeAt[cell] - cellCount)] = patch;
        nodeAt[cell] = cellCount + patch;
      }
    }
    const roots = joinedTo.filter((to, patch) => to === patch && patchCells[patch].length > 0);
    const placeOf = new Map(roots.map((root, place) => [root, place]));
    this.terminalOf = joinedTo.map((_, patch) => placeOf.get(rootOf(patch)) ?? -1);
    this.terminals = roots.map((_, place) => cellCount + place);
    this.nodeCount = cellCount + roots.length;
    for (const [patch, cells] of patchCells.entries()) {
      for (const cell of cells) nodeAt[cell] = cellCount + this.terminalOf[patch];
    }
  }

  /** Lists the nodes beside a cell and the conductances to them, and returns how many there are. */
  linksOf(cell: number, nodes: Int32Array, conductances: Float64Array): number {
    const { surface, nodeAt, costOf } = this;
    const { resistance, neighbours, lengths, grid } = surface;
    const row = (cell / grid.width) | 0;
    const column = cell - row * grid.width;
    let links = 0;
    for (let move = 0; move < neighbours; move++) {
      const next = cellAfter(surface, column, row, move);
      if (next < 0 || nodeAt[next] < 0) continue;
      const perLength = costOf(resistance[cell], resistance[next], next > cell);
      nodes[links] = nodeAt[next];
      conductances[links++] = 1 / (perLength * lengths[row * neighbours + move]);
    }
    return links;
  }

  /** Visits once each step from one terminal straight to another, by their places. */
  forEachTerminalLink(visit: (first: number, second: number, conductance: number) => void): void {
    const { nodeAt } = this;
    const [nodes, conductances] = [new Int32Array(16), new Float64Array(16)];
    for (let cell = 0; cell < nodeAt.length; cell++) {
      if (nodeAt[cell] < nodeAt.length) continue;
      for (let link = this.linksOf(cell, nodes, conductances) - 1; link >= 0; link--) {
        if (nodes[link] <= nodeAt[cell]) continue;
        visit(nodeAt[cell] - nodeAt.length, nodes[link] - nodeAt.length, conductances[link]);
      }
    }
  }
}
