"""An outside solver: CBC on the programme that `dtctp export` writes.

Usage: cbc.py DTCTP... PROBLEM.json, where DTCTP... is the command that starts dtctp.
For Gurobi or CPLEX, replace `solve` and keep the rest.
"""

import json
import os
import re
import subprocess
import sys
import tempfile
import time
from decimal import Decimal
from pathlib import Path

BEGAN = time.monotonic()
QUESTION = ("model", "deadline", "gamma", "epsilon", "indirect_cost")
DUE_DATE = ("due", "penalty", "bonus")
EXIT_INFEASIBLE = 3

# CBC gives its solution only when it stops, and it stops late. A late answer does not count.
SHARE_OF_TIME = 0.8


def export(dtctp, problem, model_file):
    """Writes the LP file, and says whether there is anything to solve."""
    keys = QUESTION + (DUE_DATE if problem.get("due") is not None else ())
    flags = [f"--{key.replace('_', '-')}={problem[key]}" for key in keys]
    project = os.environ["DTCTP_PROJECT_FILE"]
    command = [*dtctp, "export", project, *flags, "--out", model_file]
    status = subprocess.run(command, check=False).returncode
    if status not in (0, EXIT_INFEASIBLE):
        sys.exit(f"dtctp export ended with status {status}")
    return status == 0


def solve(model_file, problem, seconds):
    """Returns the value of each variable by name, if CBC has a solution, and its lower bound."""
    solution_file = model_file.with_suffix(".sol")
    settings = {"timeMode": "elapsed", "sec": seconds, "ratioGap": 0, "allowableGap": 0}
    settings["randomCbcSeed"] = 1 + problem["seed"] % 2**30
    if problem["threads"] > 1:
        settings["threads"] = problem["threads"]
    settings.update(problem["parameters"])
    settings.pop("program_hash", None)
    words = [str(word) for name, value in settings.items() for word in (f"-{name}", value)]
    # CBC misreads some characters in a path, so it gets bare names.
    command = ["cbc", model_file.name, *words, "-solve", "-solution", solution_file.name]
    log = subprocess.check_output(command, cwd=model_file.parent, text=True)
    status, *rows = solution_file.read_text(encoding="utf-8").splitlines()

    bound = None
    if status.startswith("Optimal") and "gap" not in status:
        bound = round(float(status.split()[-1]), 6)
    elif printed := re.search(r"^Lower bound: +(-?[\d.]+)$", log, re.MULTILINE):
        bound = float(Decimal(printed[1]) - Decimal("0.0005"))  # CBC rounds it to three decimals
    if not status.startswith(("Optimal", "Stopped")) or "no integer solution" in status:
        return None, bound
    return {name: float(value) for *_, name, value, _ in map(str.split, rows)}, bound


def modes(problem, values):
    """x_J_M is 1 if the J-th activity takes its M-th mode; both count from 1."""
    return [
        max(range(1, len(activity["modes"]) + 1), key=lambda m, j=j: values.get(f"x_{j}_{m}", 0))
        for j, activity in enumerate(problem["activities"], start=1)
    ]


def main():
    *dtctp, problem_file = sys.argv[1:]
    problem = json.loads(Path(problem_file).read_text(encoding="utf-8"), parse_float=str)
    with tempfile.TemporaryDirectory() as folder:
        model_file = Path(folder, "model.lp")
        if not export(dtctp or ["dtctp"], problem, model_file):
            return
        left = float(problem["time_limit"]) - (time.monotonic() - BEGAN)
        values, bound = solve(model_file, problem, max(0.01, SHARE_OF_TIME * left))
    answer = {} if values is None else {"modes": modes(problem, values)}
    if bound is not None:
        answer["bound"] = bound
    if answer:
        print(json.dumps(answer), flush=True)


main()
