"""Reports each plot as it stands, for a batch of runs."""
import json
import shutil

with open("input.json") as file:
    for run in json.load(file)["runs"]:
        shutil.copy(f"{run}/plots.csv", f"{run}/estimate.csv")
