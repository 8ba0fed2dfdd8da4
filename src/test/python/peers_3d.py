#!/usr/bin/env python3
"""Measures fields and scans beside FITPACK and Open3D, in one run. See docs/performance.md.

    peers_3d.py field         1,000,000 sites and 50 x 50 control points, beside SciPy's LSQBivariateSpline
    peers_3d.py scan [FILE]   beside Open3D's Poisson at depth 8; FILE has the columns x y z nx ny nz
    peers_3d.py growth        time and memory for 100,000 and 1,000,000 points, in a heap of 2 GB

Debian's python3-scipy and python3-open3d serve; run it with /usr/bin/python3 then.
"""

import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
import timeit
from pathlib import Path
from typing import NamedTuple

import numpy as np
from scipy.interpolate import LSQBivariateSpline

ROOT = Path(__file__).resolve().parents[3]
LEAST_SQUARES = ["--method", "least-squares", "--control-points", "50,50"]
TURNS = 15  # The two programs alternate, so that a slow spell of the machine falls on both.


class Cost(NamedTuple):
    fit_millis: float
    process_millis: float
    peak_megabytes: float

    def __str__(self):
        return f"{self.fit_millis:.0f} ms in a new Java (the whole process {self.process_millis:.0f} ms, {self.peak_megabytes:.0f} MB)"


def run_batten(*words):
    start = time.perf_counter()
    environment = {**os.environ, "BATTEN_JAVA_OPTIONS": "-Xmx2g"}
    with subprocess.Popen([ROOT / "batten", *words, "--json"], stdout=subprocess.PIPE, env=environment) as process:
        result = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"batten {words[0]} failed.")
    return Cost(json.loads(result)["report"]["millis"], 1000 * (time.perf_counter() - start), usage.ru_maxrss / 1024)


def median_of(costs):
    return Cost(*map(statistics.median, zip(*costs)))


def median_cost(*words):
    return median_of(run_batten(*words) for _ in range(3))


def warm_millis_of_batten(scan_file, folder):
    results = folder / "warm.json"
    jmh = f"-Djmh=ScanBenchmark.wholeFit -p input={scan_file} -rf json -rff {results}"
    subprocess.run(["mvn", "-q", "-f", ROOT, "-Pbench", "test-compile", "exec:exec", jmh], stdout=subprocess.PIPE, check=True)
    return json.loads(results.read_text())[0]["primaryMetric"]["score"]


def hills(count):
    """Rows of x, y and a height."""
    x, y = np.random.default_rng(0).random((2, count))
    return np.column_stack([x, y, np.sin(7 * x) * np.cos(5 * y) + np.exp(-40 * ((x - 0.4) ** 2 + (y - 0.7) ** 2))])


def wreath(count):
    """Rows of a point and its normal, on the ring with knobs that the JMH benchmarks have."""

    def place(u, v):
        tube = 0.4 + 0.08 * np.sin(9 * u) * np.cos(4 * v)
        radius = 1 + tube * np.cos(v)
        return np.column_stack([radius * np.cos(u), radius * np.sin(u), tube * np.sin(v) + 0.3 * np.sin(2 * u)])

    u, v = 2 * np.pi * (np.outer([0.7548776662, 0.5698402910], np.arange(count)) % 1)
    points = place(u, v)
    normals = np.cross(place(u + 1e-6, v) - points, place(u, v + 1e-6) - points)
    return np.column_stack([points, normals / np.linalg.norm(normals, axis=1, keepdims=True)])


def saved(rows, file):
    np.savetxt(file, rows, fmt="%.10f")
    return file


def field(folder):
    rows = hills(1_000_000)
    ours = median_cost("field", saved(rows, folder / "hills.txt"), *LEAST_SQUARES)
    inner_knots = np.arange(1, 47) / 47
    theirs = 1000 * timeit.timeit(lambda: LSQBivariateSpline(*rows.T, inner_knots, inner_knots), number=1)
    print(f"Batten {ours}; FITPACK {theirs:.0f} ms; ratio {ours.fit_millis / theirs:.3f}")


def scan(rows, folder):
    import open3d  # Slow to load, and only this part needs it.

    cloud = open3d.geometry.PointCloud(open3d.utility.Vector3dVector(rows[:, :3]))
    cloud.normals = open3d.utility.Vector3dVector(rows[:, 3:])
    poisson = open3d.geometry.TriangleMesh.create_from_point_cloud_poisson
    file = saved(rows, folder / "scan.xyz")
    costs, theirs = [], []
    for _ in range(TURNS):
        costs.append(run_batten("reconstruct", file))
        theirs.append(1000 * timeit.timeit(lambda: poisson(cloud, depth=8), number=1))
    ours, peer = median_of(costs), statistics.median(theirs)
    wins = sum(cost.fit_millis <= millis for cost, millis in zip(costs, theirs))
    print(f"Batten {ours}; Open3D {peer:.0f} ms; ratio {ours.fit_millis / peer:.2f}; no slower in {wins} of {TURNS} turns")
    print(f"Batten {warm_millis_of_batten(file, folder):.0f} ms warm")


def growth(folder):
    for command, rows_of, options in [("field", hills, LEAST_SQUARES), ("reconstruct", wreath, [])]:
        few, many = (median_cost(command, saved(rows_of(count), folder / "rows.xyz"), *options) for count in (10**5, 10**6))
        print(f"{command}: 100,000 points {few}\n{command}: 1,000,000 points {many}")
        print(f"{command}: times {many[0] / few[0]:.1f} for the fit, {many[1] / few[1]:.1f} for the process, {many[2] / few[2]:.1f} in memory")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        match sys.argv[1:]:
            case ["field"]:
                field(Path(scratch))
            case ["scan"]:
                scan(wreath(5000), Path(scratch))
            case ["scan", scan_file]:
                scan(np.loadtxt(scan_file), Path(scratch))
            case ["growth"]:
                growth(Path(scratch))
            case _:
                sys.exit(__doc__)
