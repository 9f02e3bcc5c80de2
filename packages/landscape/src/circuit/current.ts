import type { Circuit } from './circuit.js';
import type { Removal } from './dissect.js';

/**
 * Potentials are found for each patch as a source, and a pair's are the difference of two such.
 * A node's row holds one for each patch of its part, and then the number of those patches.
 */
class CurrentMap {
  readonly throughNode: Float64Array;
  private readonly places: Int32Array;
  private readonly drops: Float64Array;
  private readonly links = new Int32Array(16);
  private readonly conductances = new Float64Array(16);

  constructor(
    private readonly circuit: Circuit,
    private readonly stride: number,
  ) {
    this.throughNode = new Float64Array(circuit.nodeCount);
    this.places = new Int32Array(circuit.nodeCount);
    this.drops = new Float64Array(stride);
  }

  /** Σ|xᵢ − xⱼ| over the pairs of sources comes from the sorted drops x across the step. */
  addStep(
    nodes: ArrayLike<number>,
    potentials: Float64Array,
    first: number,
    second: number,
    conductance: number,
  ): void {
    const { drops, stride } = this;
    const sources = Math.round(potentials[(first + 1) * stride - 1]);
    for (let i = 0; i < sources; i++) {
      drops[i] = potentials[first * stride + i] - potentials[second * stride + i];
    }
    drops.subarray(0, sources).sort();
    let sum = 0;
    for (let i = 1; i < sources; i++) sum += (drops[i] - drops[i - 1]) * i * (sources - i);
    // What flows through a node is half of what flows along its steps.
    this.throughNode[nodes[first]] += (conductance * sum) / 2;
    this.throughNode[nodes[second]] += (conductance * sum) / 2;
  }

  descend(removal: Removal, outerNodes: ArrayLike<number>, outer: Float64Array): void {
    const { places, stride, links, conductances } = this;
    const { nodes, count, shares } = removal;
    const potentials = new Float64Array(nodes.length * stride);
    for (let i = 0; i < outerNodes.length; i++) places[outerNodes[i]] = i;
    for (let i = count; i < nodes.length; i++) {
      const from = places[nodes[i]] * stride;
      for (let k = 0; k < stride; k++) potentials[i * stride + k] = outer[from + k];
    }
    for (let i = count - 1, at = shares.length; i >= 0; i--) {
      for (let j = nodes.length - 1; j > i; j--) {
        const share = shares[--at];
        if (share === 0) continue;
        for (let k = 0; k < stride; k++) {
          potentials[i * stride + k] += share * potentials[j * stride + k];
        }
      }
    }

    for (let i = 0; i < nodes.length; i++) places[nodes[i]] = i;
    for (let i = 0; i < count; i++) {
      for (let link = this.circuit.linksOf(nodes[i], links, conductances) - 1; link >= 0; link--) {
        const place = places[links[link]];
        if (place > i && nodes[place] === links[link]) {
          this.addStep(nodes, potentials, i, place, conductances[link]);
        }
      }
    }
    for (const inner of removal.inner) this.descend(inner, nodes, potentials);
  }
}

/**
 * For each cell, the current through it summed over all pairs of joined patches, with one ampere
 * between each (McRae et al. 2008). `resistances` are those between the terminals.
 */
export function summedCurrent(
  circuit: Circuit,
  removal: Removal,
  resistances: Float64Array,
): Float64Array {
  const { terminals, terminalOf, nodeAt } = circuit;
  const size = terminals.length;
  const sourcesOf = terminals.map((_, place) =>
    terminalOf.filter((other) => other >= 0 && resistances[place * size + other] < Infinity),
  );
  const stride = 1 + sourcesOf.reduce((most, { length }) => Math.max(most, length), 0);
  const map = new CurrentMap(circuit, stride);
  const potentials = new Float64Array(size * stride);
  for (const [place, sources] of sourcesOf.entries()) {
    // Up to terms that cancel in a pair's drop, a source's potential falls by half the resistance.
    const own = sources.map((source) => -resistances[place * size + source] / 2);
    potentials.set(own, place * stride);
    potentials[(place + 1) * stride - 1] = sources.length;
    const here = sources.filter((source) => source === place).length;
    map.throughNode[terminals[place]] = (here * (sources.length - here)) / 2;
  }
  circuit.forEachTerminalLink((first, second, conductance) =>
    map.addStep(terminals, potentials, first, second, conductance),
  );
  map.descend(removal, terminals, potentials);

  const { throughNode } = map;
  for (let cell = 0; cell < nodeAt.length; cell++) {
    throughNode[cell] = nodeAt[cell] < 0 ? NaN : throughNode[nodeAt[cell]];
  }
  return throughNode.subarray(0, nodeAt.length);
}
