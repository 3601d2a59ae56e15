"""Times POT's ot.emd on a full, balanced table. Usage: pot.py FILE RUNS, where FILE is written by peers.ts."""
import json
import sys
import time

import numpy
import ot

data = numpy.fromfile(sys.argv[1])
nodes, rows = int(data[0]), int(data[3])
supply, demand = data[4 : 4 + rows], -data[4 + rows : 4 + nodes]
costs = numpy.ascontiguousarray(data[4 + nodes :].reshape(-1, 4)[:, 2].reshape(rows, -1))

times = []
for _ in range(int(sys.argv[2])):
    start = time.perf_counter()
    plan = ot.emd(supply, demand, costs, numItermax=10**9)
    times.append(1000 * (time.perf_counter() - start))
print(json.dumps({"times": times, "total": float((plan * costs).sum())}))
