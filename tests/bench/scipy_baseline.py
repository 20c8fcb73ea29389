#!/usr/bin/python3
"""Print the milliseconds that SciPy's Dijkstra takes over ready-made graphs, given as JSON by the benchmark."""

import json
import statistics
import sys
import time
from pathlib import Path

from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra


def main() -> None:
    months = [
        (csr_matrix((month["hours"], (month["from"], month["to"])), shape=(month["cells"],) * 2), month["sources"])
        for month in json.loads(Path(sys.argv[1]).read_text("utf-8"))
    ]
    runs = []
    for _ in range(9):
        start = time.perf_counter()
        for graph, sources in months:
            dijkstra(graph, indices=sources, return_predecessors=True)
        runs.append(1000 * (time.perf_counter() - start))
    print(statistics.median(runs))


if __name__ == "__main__":
    main()
