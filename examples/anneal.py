"""An outside solver: simulated annealing, which leaves every evaluation to the suite."""

import math
import random

from dtctp_client import Suite

suite = Suite()
rng = random.Random(suite.problem["seed"])
steps = suite.left or 50_000
options = [activity["modes"] for activity in suite.problem["activities"]]
movable = [j for j, own in enumerate(options) if len(own) > 1]
# Each activity's mode numbers, shortest first. A move goes up or down by one or two rungs.
ladders = [sorted(range(1, len(own) + 1), key=lambda m: own[m - 1]["duration"]) for own in options]
rungs = [0] * len(options)
modes = [ladder[0] for ladder in ladders]

current = suite.evaluate(modes)
scale = abs(current["objective"]) / len(options) or 1
penalty = scale / 10

for step in range(1, steps if movable else 0):
    j = rng.choice(movable)
    near = range(max(0, rungs[j] - 2), min(len(ladders[j]), rungs[j] + 3))
    rung = rng.choice([other for other in near if other != rungs[j]])
    modes[j] = ladders[j][rung]
    result = suite.evaluate(modes)
    if result is None:
        break
    loss = result["objective"] - current["objective"]
    loss += penalty * (result["lateness"] - current["lateness"])
    temperature = 0.4 * scale * 0.03 ** (step / steps)
    if loss <= 0 or rng.random() < math.exp(-loss / temperature):
        current, rungs[j] = result, rung
    modes[j] = ladders[j][rungs[j]]
    # Lateness gets dearer while the search is late, which keeps it near the deadline.
    penalty *= 1.005 if current["lateness"] else 1 / 1.005
    penalty = min(max(penalty, scale / 1e4), scale * 1e4)
