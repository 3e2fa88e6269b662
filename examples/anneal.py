"""An outside solver: simulated annealing, which leaves every evaluation to the suite."""

import math
import random

from dtctp_client import Suite

suite = Suite()
rng = random.Random(suite.problem["seed"])
budget = suite.left or 50_000
options = [activity["modes"] for activity in suite.problem["activities"]]
movable = [j for j, own in enumerate(options) if len(own) > 1]
# Each activity's mode numbers, shortest first; a step goes to a neighbour in this order.
ladders = [sorted(range(1, len(own) + 1), key=lambda m: own[m - 1]["duration"]) for own in options]
rungs = [0] * len(options)
modes = [ladder[0] for ladder in ladders]

current = suite.evaluate(modes)
scale = abs(current["objective"]) / len(options) or 1
lateness_rate = scale / 10


def energy(result):
    return result["objective"] + lateness_rate * result["lateness"]


for step in range(1, budget if movable else 0):
    temperature = 0.1 * scale * 0.01 ** (step / budget)
    j = rng.choice(movable)
    rung = rng.choice([r for r in range(rungs[j] - 2, rungs[j] + 3) if 0 <= r < len(ladders[j]) and r != rungs[j]])
    modes[j] = ladders[j][rung]
    result = suite.evaluate(modes)
    if result is None:
        break
    if energy(result) - energy(current) <= -temperature * math.log(1 - rng.random()):
        current, rungs[j] = result, rung
    modes[j] = ladders[j][rungs[j]]
    # Lateness gets dearer while the search is late, so that it stays near the deadline.
    lateness_rate = min(lateness_rate * 1.01, 1e6 * scale) if current["lateness"] else max(lateness_rate / 1.01, scale / 1e6)
