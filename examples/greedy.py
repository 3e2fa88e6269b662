"""An outside solver: from the fastest modes, take each saving that keeps the deadline."""

import json
import sys
from decimal import Decimal
from graphlib import TopologicalSorter

with open(sys.argv[-1], encoding="utf-8") as file:
    problem = json.load(file, parse_float=Decimal)

activities = {activity["id"]: activity for activity in problem["activities"]}
links = {name: activity["predecessors"] for name, activity in activities.items()}
order = list(TopologicalSorter(links).static_order())
chosen = {
    name: min(activity["modes"], key=lambda mode: mode["duration"])
    for name, activity in activities.items()
}


def makespan():
    finish = {}
    for name in order:
        start = max((finish[before] for before in links[name]), default=0)
        finish[name] = start + chosen[name]["duration"]
    return max(finish.values())


def report():
    modes = [activities[name]["modes"].index(mode) + 1 for name, mode in chosen.items()]
    print(json.dumps({"modes": modes}), flush=True)


report()
for name, activity in activities.items():
    before = chosen[name]
    for mode in sorted(activity["modes"], key=lambda mode: mode["cost"]):
        chosen[name] = mode
        if makespan() <= problem["deadline"]:
            break
    if chosen[name] is not before:
        report()
