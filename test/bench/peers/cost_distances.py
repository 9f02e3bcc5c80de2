"""The job of cost-dist in SciPy, for a raw Float64 raster of square cells with 8 neighbours.

usage: cost_distances.py METHOD RAW WIDTH CELL_SIZE CELLS
"""
import sys

import numpy as np
from scipy import sparse

method, raw, width, cell_size, listed = sys.argv[1:]
resistance = np.fromfile(raw).reshape(-1, int(width))
is_open = resistance > 0
node = np.where(is_open, np.cumsum(is_open).reshape(resistance.shape) - 1, -1)
sites = node.ravel()[np.loadtxt(listed, dtype=int)]

whole, head, tail = slice(None), slice(None, -1), slice(1, None)
starts, ends, costs = [], [], []
for here, there, length in [
    ((whole, head), (whole, tail), 1),
    ((head, whole), (tail, whole), 1),
    ((head, head), (tail, tail), 2**0.5),
    ((head, tail), (tail, head), 2**0.5),
]:
    both = is_open[here] & is_open[there]
    starts.append(node[here][both])
    ends.append(node[there][both])
    costs.append((resistance[here][both] + resistance[there][both]) * (length * float(cell_size) / 2))
steps = (np.concatenate(starts), np.concatenate(ends))
costs = np.concatenate(costs)
shape = (is_open.sum(),) * 2

if method == "least-cost":
    from scipy.sparse.csgraph import dijkstra

    result = dijkstra(sparse.csr_matrix((costs, steps), shape), directed=False, indices=sites)[:, sites]
else:
    from scipy.sparse.csgraph import connected_components
    from scipy.sparse.linalg import splu

    links = sparse.csr_matrix((1 / costs, steps), shape)
    part = connected_components(links, directed=False)[1]
    kept = np.flatnonzero(part == part[sites[0]])
    links = (links + links.T)[kept][:, kept]
    sites = np.searchsorted(kept, sites)
    degrees = np.asarray(links.sum(axis=1)).ravel()
    grounded = degrees.copy()
    grounded[sites[0]] *= 2
    # The settings that suit a positive definite matrix; the defaults are slower.
    factor = splu(
        (sparse.diags(grounded) - links).tocsc(),
        permc_spec="MMD_AT_PLUS_A",
        diag_pivot_thresh=0,
        options={"SymmetricMode": True},
    )
    sources = np.zeros((len(kept), len(sites)), order="F")
    sources[sites, np.arange(len(sites))] = 1
    inverse = factor.solve(sources)[sites]
    own = np.diag(inverse)
    result = (own[:, None] + own - inverse - inverse.T) * degrees.sum()
np.savetxt(sys.stdout, result)
