import newick from 'newick-js';

/** A tree as another program's reader sees it: its tips, sorted, and the path length between two. */
export function readTree(text) {
  const [vertices, arcs] = newick.parse(text).graph;
  const arcTo = new Map([...arcs].map((arc) => [arc[1], arc]));
  const parents = new Set([...arcs].map(([parent]) => parent));
  const tips = [...vertices].filter((vertex) => !parents.has(vertex));
  const lineage = (vertex) => (arcTo.has(vertex) ? [vertex, ...lineage(arcTo.get(vertex)[0])] : []);
  return {
    names: tips.map(({ label }) => label).sort(),
    totalLength: [...arcs].reduce((sum, arc) => sum + arc[2], 0),
    between(...names) {
      const both = names.flatMap((name) => lineage(tips.find(({ label }) => label === name)));
      const apart = both.filter((vertex) => both.indexOf(vertex) === both.lastIndexOf(vertex));
      return apart.reduce((sum, vertex) => sum + arcTo.get(vertex)[2], 0);
    },
  };
}

export const tipDistances = ({ names, between }) =>
  names.flatMap((a) => names.map((b) => between(a, b)));
