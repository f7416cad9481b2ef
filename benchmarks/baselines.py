"""What a careful user would write in Python for each job: baselines.py NAME ARGUMENT"""
import math
import sys
import time

import numpy as np


def stated(count):
    """Prints the seconds of the integrals alone, so that they can be scaled up without the start-up."""
    from scipy.integrate import quad

    start = time.perf_counter()
    for width in np.linspace(1, 4, int(count)).tolist():
        quad(lambda x: math.exp(-x * x / 2) / (1 + (x / width) ** 2), -math.inf, math.inf)
    print(time.perf_counter() - start)


def kalman(runs):
    """Two trackers on two targets over 100 frames, with no sensors and no scoring."""
    rng = np.random.default_rng(1)
    move, see, noise = np.eye(4) + 30 * np.eye(4, k=2), np.eye(2, 4), 1e4 * np.eye(2)
    push = np.vstack([450 * np.eye(2), 30 * np.eye(2)])
    for _ in range(int(runs)):
        plots = rng.normal(0, 100, (2, 100, 2))
        for plant in (0.015**2 * push @ push.T, 0.04**2 * push @ push.T):
            for target in plots:
                state, covariance = np.zeros(4), 1e4 * np.eye(4)
                for plot in target:
                    state, covariance = move @ state, move @ covariance @ move.T + plant
                    gain = covariance @ see.T @ np.linalg.inv(see @ covariance @ see.T + noise)
                    state, covariance = state + gain @ (plot - see @ state), covariance - gain @ see @ covariance


def read(folder):
    import pandas as pd

    return pd.read_csv(f"{folder}/tracks.csv"), pd.read_csv(f"{folder}/truth.csv")


def label(folder):
    tracks, truth = read(folder)
    pairs = tracks.merge(truth, on=["time", "id"])
    squares = (pairs.x_x - pairs.x_y) ** 2 + (pairs.y_x - pairs.y_y) ** 2
    print(np.exp(-squares / 18).groupby(pairs.time).mean().mean())


def nearest(folder, lean=False):
    """The lean form splits the arrays in place of grouping, and so needs both files sorted and no frame missing."""
    from scipy.optimize import linear_sum_assignment
    from scipy.spatial.distance import cdist

    def frames(table):
        if not lean:
            return (group[["x", "y"]].to_numpy() for _, group in table.groupby("time"))
        return np.split(table[["x", "y"]].to_numpy(), np.flatnonzero(np.diff(table.time)) + 1)

    means = []
    for reports, targets in zip(*map(frames, read(folder))):
        squares = np.minimum(cdist(reports, targets, "sqeuclidean"), 144)
        chosen = squares[linear_sum_assignment(squares)]
        means.append(np.exp(-chosen[chosen < 144] / 18).mean())
    print(np.mean(means))


{"stated": stated, "filter": kalman, "label": label, "nearest": nearest, "lean": lambda folder: nearest(folder, True)}[sys.argv[1]](sys.argv[2])
