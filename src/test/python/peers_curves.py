#!/usr/bin/env python3
"""Measures compact beside SciPy and Open CASCADE, in one run. See docs/performance.md.

    peers_curves.py count FILE SHARE...   control points, at tolerances that are shares of the diagonal
    peers_curves.py time FILE SHARE...    warm times; needs g++ and libocct-modeling-algorithms-dev
    peers_curves.py long                  100,000 noisy points, in a new JVM
"""

import io
import json
import statistics
import subprocess
import sys
import tempfile
import timeit
import warnings
from pathlib import Path

import numpy as np
from scipy.interpolate import splev, splprep
from scipy.spatial import KDTree

ROOT = Path(__file__).resolve().parents[3]


def output_of(*command, given=""):
    return subprocess.run(list(map(str, command)), input=given, stdout=subprocess.PIPE, text=True, check=True).stdout


def as_text(points):
    return "".join(f"{x:.17g} {y:.17g}\n" for x, y in points)


def read(file):
    points = np.loadtxt(io.StringIO(output_of(ROOT / "batten", "points", file)), delimiter=",")
    moves = np.linalg.norm(np.diff(points, axis=0), axis=1) > 0
    return points[np.insert(moves, 0, True)]


def report_of_batten(points, tolerance):
    options = ["--tolerance", tolerance, "--open", "--corners", "none", "--json"]
    return json.loads(output_of(ROOT / "batten", "fit", "-", *options, given=as_text(points)))["report"]


def keeps_promise(spline, points, tolerance):
    places = np.transpose(splev(np.linspace(0, 1, 200_001), spline))
    if KDTree(places).query(points)[0].max() > tolerance:
        return False
    sides = np.diff(points, axis=0)
    lengths = np.linalg.norm(sides, axis=1)
    offsets = places[::50, None] - points[:-1]
    shares = np.clip((offsets * sides).sum(axis=2) / lengths**2, 0, 1)
    excess = np.linalg.norm(offsets - shares[..., None] * sides, axis=2) - lengths / 4
    return excess.min(axis=1).max() <= tolerance


def best_of_scipy(points, tolerance):
    """The fewest control points that keep the promise among 120 smoothing factors, and the factor that gives them."""
    factors = len(points) * tolerance**2 * np.logspace(np.log10(3), -4, 120)
    splines = {factor: splprep(points.T, s=factor)[0] for factor in factors}
    by_count = sorted((len(spline[1][0]), factor) for factor, spline in splines.items())
    return next(pair for pair in by_count if keeps_promise(splines[pair[1]], points, tolerance))


def median_millis(work, runs):
    return 1000 * statistics.median(timeit.repeat(work, number=1, repeat=runs))


def count(file, shares):
    points = read(file)
    for share in shares:
        tolerance = float(share) * np.linalg.norm(np.ptp(points, axis=0))
        ours = report_of_batten(points, tolerance)["controlPoints"]
        print(f"{share}: Batten {ours}, SciPy {best_of_scipy(points, tolerance)[0]}")


def warm_millis_of_batten(file, shares, scratch):
    results = scratch / "jmh.json"
    arguments = f"CompactBenchmark -p input={Path(file).resolve()} -p relativeTolerance={','.join(shares)}"
    output_of("mvn", "-q", "-f", ROOT, "-Pbench", "test-compile", "exec:exec", f"-Djmh={arguments} -rf json -rff {results}")
    return {
        (row["benchmark"].split(".")[-1], row["params"]["relativeTolerance"]): row["primaryMetric"]["score"]
        for row in json.loads(results.read_text())
    }


def time(file, shares):
    points = read(file)
    with tempfile.TemporaryDirectory() as folder:
        cascade = Path(folder, "cascade")
        libraries = ["-lTKGeomAlgo", "-lTKG3d", "-lTKMath", "-lTKernel"]
        source = ROOT / "src/test/cpp/points_to_bspline.cpp"
        output_of("g++", "-O2", "-w", "-I/usr/include/opencascade", source, "-o", cascade, *libraries)
        ours = warm_millis_of_batten(file, shares, Path(folder))
        for share in shares:
            tolerance = float(share) * np.linalg.norm(np.ptp(points, axis=0))
            poles, millis = output_of(cascade, tolerance, given=as_text(points)).split()
            factor = best_of_scipy(points, tolerance)[1]
            one_call = median_millis(lambda: splprep(points.T, s=factor), 51)
            print(f"{share}: whole fit {ours['wholeFit', share]:.0f} ms, Open CASCADE {millis} ms for {poles} control points")
            print(f"{share}: first valid curve {ours['firstValidCurve', share]:.1f} ms, one splprep call {one_call:.1f} ms")


def long():
    turns = np.linspace(0, 2.5, 100_000)
    spiral = (10 + 12 * np.pi * turns + 2 * np.sin(10 * np.pi * turns)) * np.exp(2j * np.pi * turns)
    points = np.column_stack([spiral.real, spiral.imag]) + np.random.default_rng(0).uniform(-0.02, 0.02, (len(turns), 2))
    ours = statistics.median(report_of_batten(points, 0.1)["millis"] for _ in range(3))
    theirs = median_millis(lambda: splprep(points.T, s=len(points) * 0.02**2), 3)
    print(f"Batten {ours:.0f} ms, one splprep call {theirs:.0f} ms")


if __name__ == "__main__":
    warnings.simplefilter("ignore")  # splprep warns of the factors that it cannot reach.
    match sys.argv[1:]:
        case ["count", file, *shares] if shares:
            count(file, shares)
        case ["time", file, *shares] if shares:
            time(file, shares)
        case ["long"]:
            long()
        case _:
            sys.exit(__doc__)
