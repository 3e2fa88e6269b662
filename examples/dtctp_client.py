"""Lets a solver in Python have dtctp evaluate its modes. Copy this file beside your script.

Modes are a list with one number for each activity, in the order of problem["activities"] and
counted from 1. The cheapest evaluated modes that are on time are the solver's answer.
"""

import json
import sys
from operator import itemgetter


class Suite:
    """The suite at the other end of standard input and output. Make only one."""

    def __init__(self):
        with open(sys.argv[-1], encoding="utf-8") as file:
            self.problem = json.load(file)
        # What is left of the budget of evaluations; None without one.
        self.left = self.problem.get("evaluations")
        most_modes = max(len(activity["modes"]) for activity in self.problem["activities"])
        self._digits = {mode: str(mode) for mode in range(1, most_modes + 1)}
        self._decode = json.JSONDecoder().raw_decode

    def evaluate(self, modes):
        """Gives {"objective", "makespan", "lateness"}, or None once the budget or time is spent."""
        results = self.evaluate_all([modes])
        return results[0] if results else None

    def evaluate_all(self, batch):
        """Gives a result for each list of modes, or for as many as the budget and time allow."""
        try:
            lists = ",".join([self._text(modes) for modes in batch])
        except KeyError as error:
            raise ValueError("no activity has a mode %s; modes count from 1" % error) from None
        # The first line end sets the request apart from anything else that the solver has printed.
        sys.__stdout__.write('\n{"evaluate":[%s]}\n' % lists)
        sys.__stdout__.flush()
        line = sys.stdin.buffer.readline()
        if not line:
            raise EOFError("dtctp gave no reply; run this program from a campaign")
        reply = self._decode(line.decode())[0]
        self.left = reply["left"]
        return reply["results"]

    def _text(self, modes):
        """Four times as fast as json.dumps. Of a single mode, itemgetter would give no tuple."""
        if len(modes) < 2:
            return "[%s]" % "".join(self._digits[mode] for mode in modes)
        return "[%s]" % ",".join(itemgetter(*modes)(self._digits))
