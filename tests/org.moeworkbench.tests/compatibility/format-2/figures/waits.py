"""Makes up waits from the run's seed."""
import json

with open("input.json") as file:
    given = json.load(file)
waits = [(given["seed"] * step) % 97 / 10 * 3 / given["parameters"]["fans"] for step in range(1, 9)]
with open("output.json", "w") as file:
    json.dump({"wait": waits}, file)
