"""Lets a solver in Python have dtctp evaluate its modes. Copy this file beside your script.

Modes are a list with one number for each activity, in the order of problem["activities"] and
counted from 1. The cheapest evaluated modes that are on time are the solver's answer. For a curve,
modes are priced at the first deadline that they meet, unless you name another.
"""

import json
import sys

_PART = 25

# Maps a number below 100 to the byte whose hexadecimal digits are its decimal ones, with "a" for
# a missing digit. Larger numbers become 0, which the suite refuses.
_DIGITS = bytes(16 * (n // 10 or 10) + n % 10 if n < 100 else 0xA0 for n in range(256))


def _small_numbers(batch):
    """The JSON of lists of numbers below 100, several times as fast as json.dumps."""
    lists = ["[%s]" % bytearray(list(modes)).translate(_DIGITS).hex(",") for modes in batch]
    return ("[%s]" % ",".join(lists)).encode().translate(None, b"a")


def _any_numbers(batch):
    return json.dumps([[int(mode) for mode in modes] for modes in batch]).encode()


class Suite:
    """The suite at the other end of standard input and output. Make only one."""

    def __init__(self):
        with open(sys.argv[-1], encoding="utf-8") as file:
            self.problem = json.load(file)
        # What is left of the budget of evaluations; None without one.
        self.left = self.problem.get("evaluations")
        few_modes = all(len(activity["modes"]) < 100 for activity in self.problem["activities"])
        self._encode = _small_numbers if few_modes else _any_numbers
        self._decode = json.JSONDecoder().raw_decode

    def evaluate(self, modes, deadline=None):
        """Gives {"objective", "makespan", "lateness"}, or None once the budget or time is spent."""
        self._send([modes], deadline)
        results = self._receive()
        return results[0] if results else None

    def evaluate_all(self, batch, deadline=None):
        """Gives a result for each list of modes, or for as many as the budget and time allow."""
        # The suite evaluates one part while the next is being encoded.
        batch, results = list(batch), []
        self._send(batch[:_PART], deadline)
        for first in range(_PART, len(batch), _PART):
            self._send(batch[first : first + _PART], deadline)
            results += self._receive()
        return results + self._receive()

    def _send(self, batch, deadline):
        at = b"" if deadline is None else b',"deadline":%d' % deadline
        # The first line end sets the request apart from anything else that the solver has printed.
        sys.__stdout__.buffer.write(b'\n{"evaluate":%s%s}\n' % (self._encode(batch), at))
        sys.__stdout__.buffer.flush()

    def _receive(self):
        line = sys.stdin.buffer.readline()
        if not line:
            raise EOFError("dtctp gave no reply; run this program from a campaign")
        reply = self._decode(line.decode())[0]
        self.left = reply["left"]
        return reply["results"]
