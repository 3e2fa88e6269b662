"""An outside solver that does next to no work of its own: it asks for the same guesses until its time is up."""

import random

from dtctp_client import Suite

suite = Suite()
rng = random.Random(suite.problem["seed"])
size = int(suite.problem["parameters"]["batch"])
options = [activity["modes"] for activity in suite.problem["activities"]]
fastest = [1 + own.index(min(own, key=lambda mode: mode["duration"])) for own in options]


def guess():
    return [rng.randint(1, len(own)) if rng.random() < 0.3 else mode for own, mode in zip(options, fastest)]


batches = [[guess() for _ in range(size)] for _ in range(1000 // size)]
while all(suite.evaluate(batch[0]) if size == 1 else suite.evaluate_all(batch) for batch in batches):
    pass
