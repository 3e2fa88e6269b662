"""An outside solver with no work of its own: it repeats 1,000 guesses until its time is up."""

import random

from dtctp_client import Suite

suite = Suite()
rng = random.Random(suite.problem["seed"])
size = int(suite.problem["parameters"]["batch"])
options = [activity["modes"] for activity in suite.problem["activities"]]


def guess(modes):
    """Mostly the shortest mode, so that some guesses are on time and some are late."""
    shortest = min(modes, key=lambda mode: mode["duration"])
    return 1 + modes.index(rng.choice(modes) if rng.random() < 0.3 else shortest)


batches = [[[guess(modes) for modes in options] for _ in range(size)] for _ in range(1000 // size)]
while all(suite.evaluate(batch[0]) if size == 1 else suite.evaluate_all(batch) for batch in batches):
    pass
