import type { Window } from '@thalweg/geo';
import { reachOf } from '../surface.js';
import type { Circuit } from './circuit.js';
import { removeNodes } from './star-mesh.js';

/** What is kept of a removal, to find the removed nodes' potentials from those of the others. */
export interface Removal {
  nodes: Int32Array;
  /** The first so many nodes were removed. */
  count: number;
  /** For each of those in turn, the share of its conductance that goes to each later node. */
  shares: Float64Array;
  inner: Removal[];
}

/** The network that is left of a window: the nodes on its rim, and the terminals that it touches. */
interface Front {
  nodes: number[];
  /** The first so many nodes are removed already. */
  count: number;
  mesh: Float64Array;
  removal?: Removal;
}

export interface Reduction {
  /** Conductances between the terminals, above the diagonal. */
  mesh: Float64Array;
  removal?: Removal;
}

/** A band that no step can cross, and the windows on its two sides. */
function divide(window: Window, reach: number): [band: Window, sides: Window[]] {
  if (Math.max(window.width, window.height) <= 2 * reach + 2) return [window, []];
  const [start, length] =
    window.width >= window.height ? (['column', 'width'] as const) : (['row', 'height'] as const);
  const half = (window[length] - reach) >> 1;
  const piece = (offset: number, size: number): Window => {
    const copy = { ...window };
    copy[start] += offset;
    copy[length] = size;
    return copy;
  };
  return [piece(half, reach), [piece(0, half), piece(half + reach, window[length] - half - reach)]];
}

function keep({ nodes, count, mesh }: Front, inner: Front[]): Removal {
  const size = nodes.length;
  const shares = new Float64Array(count * size - (count * (count + 1)) / 2);
  for (let i = 0, at = 0; i < count; i++) {
    const sum = mesh[i * size + i] || 1;
    for (let j = i + 1; j < size; j++) shares[at++] = mesh[i * size + j] / sum;
  }
  const removals = inner.map(({ removal }) => removal as Removal);
  return { nodes: Int32Array.from(nodes), count, shares, inner: removals };
}

const UNSEEN = -1;
const REMOVED = -2;

/** Nested dissection (George 1973), front by front, with the terminals never removed. */
class Dissection {
  /** For each node, its place in the front that is being gathered. */
  private readonly places: Int32Array;
  /** Two for each depth of the recursion. */
  private readonly meshes: Float64Array[] = [];
  private readonly links = new Int32Array(16);
  private readonly conductances = new Float64Array(16);

  constructor(
    private readonly circuit: Circuit,
    private readonly keepsRemovals: boolean,
    private readonly onProgress?: (fractionDone: number) => void,
  ) {
    this.places = new Int32Array(circuit.nodeCount).fill(UNSEEN);
  }

  reduceAll(): Reduction {
    const { surface, terminals } = this.circuit;
    const { width, height } = surface.grid;
    const seam = surface.wraps ? reachOf(surface.neighbours) : 0;
    const inside = this.reduce({ column: seam, row: 0, width: width - seam, height }, 4, 0);
    const whole = this.removeBand({ column: 0, row: 0, width: seam, height }, [inside], 2);
    const front = this.gather([...terminals], 0, [whole], 0);
    this.circuit.forEachTerminalLink((first, second, conductance) => {
      front.mesh[first * terminals.length + second] += conductance;
    });
    return { mesh: front.mesh, removal: whole.removal };
  }

  /** `slot` says where the mesh is stored. `done` is the share of all windows that come before. */
  private reduce(window: Window, slot: number, done: number): Front {
    const [band, sides] = divide(window, reachOf(this.circuit.surface.neighbours));
    const depth = slot >> 1;
    if (depth < 9) this.onProgress?.(done);
    const inner = sides.map((side, i) =>
      this.reduce(side, 2 * depth + 2 + i, done + i * 2 ** (1 - depth)),
    );
    return this.removeBand(band, inner, slot);
  }

  private removeBand(band: Window, inner: Front[], slot: number): Front {
    const { nodeAt, surface } = this.circuit;
    const own: number[] = [];
    for (let row = band.row; row < band.row + band.height; row++) {
      const start = row * surface.grid.width + band.column;
      for (let cell = start; cell < start + band.width; cell++) {
        if (nodeAt[cell] === cell) own.push(cell);
      }
    }
    const front = this.gather(own, own.length, inner, slot);
    removeNodes(front.mesh, front.nodes.length, front.count);
    if (this.keepsRemovals) front.removal = keep(front, inner);
    return front;
  }

  /** Adds to `nodes` all that the first `count` of them or the inner fronts touch, and links them. */
  private gather(nodes: number[], count: number, inner: Front[], slot: number): Front {
    const { places, links, conductances, circuit } = this;
    for (let i = 0; i < nodes.length; i++) places[nodes[i]] = i;
    for (const front of inner) {
      for (let i = front.count; i < front.nodes.length; i++) this.admit(nodes, front.nodes[i]);
    }
    for (let i = 0; i < count; i++) {
      const linkCount = circuit.linksOf(nodes[i], links, conductances);
      for (let link = 0; link < linkCount; link++) this.admit(nodes, links[link]);
    }

    const size = nodes.length;
    const mesh = this.emptyMesh(slot, size * size);
    for (let i = 0; i < count; i++) {
      const linkCount = circuit.linksOf(nodes[i], links, conductances);
      for (let link = 0; link < linkCount; link++) {
        const place = places[links[link]];
        if (place > i) mesh[i * size + place] += conductances[link];
      }
    }
    for (const front of inner) this.addFront(front, mesh, size);
    for (let i = 0; i < size; i++) places[nodes[i]] = i < count ? REMOVED : UNSEEN;
    return { nodes, count, mesh };
  }

  private admit(nodes: number[], node: number): void {
    if (this.places[node] === UNSEEN) this.places[node] = nodes.push(node) - 1;
  }

  private emptyMesh(slot: number, length: number): Float64Array {
    const mesh = this.meshes[slot] as Float64Array | undefined;
    if (mesh && mesh.length >= length) return mesh.fill(0, 0, length);
    return (this.meshes[slot] = new Float64Array(length));
  }

  private addFront({ nodes, count, mesh: source }: Front, mesh: Float64Array, size: number): void {
    const { places } = this;
    for (let i = count; i < nodes.length; i++) {
      const first = places[nodes[i]];
      for (let j = i + 1; j < nodes.length; j++) {
        const second = places[nodes[j]];
        mesh[first < second ? first * size + second : second * size + first] +=
          source[i * nodes.length + j];
      }
    }
  }
}

/** The network between the terminals alone that behaves as the whole does (Kron reduction). */
export function reduceToTerminals(
  circuit: Circuit,
  keepsRemovals: boolean,
  onProgress?: (fractionDone: number) => void,
): Reduction {
  return new Dissection(circuit, keepsRemovals, onProgress).reduceAll();
}
