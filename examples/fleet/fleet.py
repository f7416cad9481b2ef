"""One day of a depot whose vehicles each take one order at a time, first come, first served."""
import json
import random

DAY = 600  # minutes
ORDERS_A_MINUTE = 0.1
HANDOVER = 5  # minutes

with open("input.json") as file:
    given = json.load(file)
parameters = given["parameters"]

# The orders depend on the seed alone, so that every fleet meets the same day.
rng = random.Random(given["seed"])
free_at = [0.0] * round(parameters["vehicles"])
waits = []
distance = 0.0
time = rng.expovariate(ORDERS_A_MINUTE)
while time < DAY:
    kilometres = rng.uniform(1, 7)
    drive = 60 * kilometres / parameters["speed"]
    vehicle = free_at.index(min(free_at))
    start = max(time, free_at[vehicle])
    free_at[vehicle] = start + 2 * drive + HANDOVER
    waits.append(start + drive - time)
    distance += 2 * kilometres
    time += rng.expovariate(ORDERS_A_MINUTE)

with open("output.json", "w") as file:
    json.dump({"wait": waits, "distance": distance}, file)
