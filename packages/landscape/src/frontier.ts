/** A binary heap of cells by cost. A cell may be in it more than once. */
export class Frontier {
  size = 0;
  cost = NaN;

  private costs = new Float64Array(1 << 12);
  private cells = new Int32Array(1 << 12);

  clear(): void {
    this.size = 0;
  }

  push(cell: number, cost: number): void {
    if (this.size + 2 >= this.cells.length) this.grow();
    this.rise(++this.size, cell, cost);
  }

  /** Removes the cheapest, and leaves its cost in `cost`. */
  pop(): number {
    const { costs, cells } = this;
    const cheapest = cells[1];
    this.cost = costs[1];
    const size = --this.size;
    const cell = cells[size + 1];
    const cost = costs[size + 1];
    costs[size + 1] = Infinity;
    if (size === 0) return cheapest;
    // The hole sinks to a leaf without a branch to mispredict; the last entry belongs near there.
    let hole = 1;
    for (let child = 2; child <= size; child = hole << 1) {
      child += +(costs[child + 1] < costs[child]);
      costs[hole] = costs[child];
      cells[hole] = cells[child];
      hole = child;
    }
    this.rise(hole, cell, cost);
    return cheapest;
  }

  private rise(hole: number, cell: number, cost: number): void {
    const { costs, cells } = this;
    for (let parent = hole >> 1; parent > 0 && costs[parent] > cost; parent = hole >> 1) {
      costs[hole] = costs[parent];
      cells[hole] = cells[parent];
      hole = parent;
    }
    costs[hole] = cost;
    cells[hole] = cell;
  }

  private grow(): void {
    const { costs, cells } = this;
    (this.costs = new Float64Array(2 * costs.length)).set(costs);
    (this.cells = new Int32Array(2 * cells.length)).set(cells);
  }
}
