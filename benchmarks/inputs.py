"""Writes the benchmarks' inputs: inputs.py stated FILE REQUIREMENTS | trial FOLDER TARGETS FRAMES | repeat FOLDER TIMES"""
import random
import sys
from itertools import groupby
from pathlib import Path


def stated(file, count):
    """Every user has a function for every requirement, and a group combines all ten."""
    rng = random.Random(1)
    users, systems, requirements = range(10), range(5), range(int(count))

    def function():
        width = round(rng.uniform(1, 4), 2)
        return rng.choice([f"gaussian({width})", f"cauchy({width})", f"abs(ramp(best={width}, worst={4 * width:.2f}))"])

    def law():
        width = round(rng.uniform(0.3, 2), 2)
        return rng.choice([f"normal(0.2, {width})", f"uniform(-{width}, {width})", f"rayleigh({width})"])

    lines = ['<moe:Assessment xmlns:moe="http://moeworkbench.org/moe" formatVersion="1" name="Large">']
    lines += [f'<variable id="v{r}" unit="m"/>' for r in requirements]
    lines += [f'<user id="u{u}"/>' for u in users]
    lines += ['<group id="all" order="all">', *(f'<member user="u{u}"/>' for u in users), "</group>", '<goal id="top">']
    for first in requirements[::50]:
        lines.append(f'<goal id="g{first}">')
        for r in requirements[first:first + 50]:
            lines += [f'<requirement id="r{r}" variable="v{r}">', *(f'<accept user="u{u}" function="{function()}"/>' for u in users), "</requirement>"]
        lines.append("</goal>")
    lines += ["</goal>", *(f'<system id="s{s}"/>' for s in systems), '<stated id="sheet">']
    lines += [f'<figure system="s{s}" variable="v{r}" value="{law()}"/>' for s in systems for r in requirements]
    Path(file).write_text("\n".join([*lines, "</stated>", "</moe:Assessment>"]))


def trial(folder, targets, frames):
    """Targets wander about their homes at one density; one report in twenty is missing."""
    import numpy as np
    import pandas as pd

    targets, frames = int(targets), int(frames)
    rng = np.random.default_rng(1)
    phase = np.arange(frames)[:, None, None] * rng.uniform(0.002, 0.02, (targets, 2)) + rng.uniform(0, 7, (targets, 2))
    places = (rng.uniform(0, 100 * targets**0.5, (targets, 2)) + 80 * np.sin(phase)).reshape(-1, 2)
    truth = pd.DataFrame({"time": np.repeat(np.arange(frames), targets), "id": np.tile(np.arange(targets), frames), "x": places[:, 0], "y": places[:, 1]})
    truth.round(3).to_csv(Path(folder, "truth.csv"), index=False)
    truth[["x", "y"]] += rng.normal(0, 2, places.shape)
    truth[rng.random(len(truth)) > 0.05].round(3).to_csv(Path(folder, "tracks.csv"), index=False)


def repeat(folder, times):
    """Writes long-truth.csv and long-tracks.csv, in which the folder's trial runs so many times and so keeps its MOE."""
    for name in ("truth.csv", "tracks.csv"):
        header, *rows = Path(folder, name).read_text().splitlines(keepends=True)
        frames = [["", *(row[len(time):] for row in own)] for time, own in groupby(rows, lambda row: row.partition(",")[0])]
        with open(Path(folder, "long-" + name), "w") as out:
            out.write(header)
            out.writelines(str(time).join(frames[time % len(frames)]) for time in range(int(times) * len(frames)))


{"stated": stated, "trial": trial, "repeat": repeat}[sys.argv[1]](*sys.argv[2:])
