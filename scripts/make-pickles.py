"""Writes fixtures/pickles: one small river, as networkx pickles it. Needs networkx, numpy and shapely."""
import pickle

import networkx
import numpy
from shapely.geometry import LineString

LINES = [[(0, 0), (0.05, 0.01), (0.1, 0)], [(0.1, 0), (0.2, 0)], [(0.1, -0.1), (0.1, 0)]]

for protocol, kind in [(2, networkx.Graph), (3, networkx.MultiGraph), (4, networkx.DiGraph), (5, networkx.Graph)]:
    graph = kind()
    for i, line in enumerate(LINES):
        graph.add_edge(
            line[0],
            line[-1],
            HYRIV_ID=numpy.int64(i + 1),
            LENGTH_KM=numpy.float64(10 + i),
            SLOPE=[0.5, float("nan"), 2][i],
            NAME=["Wang", "Mo Chhü", None][i],
            LONG_ID=2**60 + i,
            geometry=LineString(line),
        )
    list(graph.edges), list(graph.nodes)  # The views are then stored too.
    with open(f"fixtures/pickles/protocol{protocol}.network", "wb") as file:
        pickle.dump(graph, file, protocol)
