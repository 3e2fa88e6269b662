"""An outside solver: from the fastest modes, take each saving that stays on time."""

import json
import sys
from decimal import Decimal
from graphlib import TopologicalSorter

with open(sys.argv[-1], encoding="utf-8") as file:
    problem = json.load(file, parse_float=Decimal)

activities = {activity["id"]: activity for activity in problem["activities"]}
# Format 1 lists predecessors, which are finish-to-start links without a lag.
links = {
    name: activity["links"]
    if problem["format"] == 2
    else [{"predecessor": before, "type": "FS", "lag": 0} for before in activity["predecessors"]]
    for name, activity in activities.items()
}
graph = {name: [link["predecessor"] for link in links[name]] for name in activities}
order = list(TopologicalSorter(graph).static_order())
chosen = {
    name: min(activity["modes"], key=lambda mode: mode["duration"])
    for name, activity in activities.items()
}


def on_time():
    start, finish = {}, {}
    for name in order:
        duration, finish_by = chosen[name]["duration"], activities[name].get("finish_by")
        start[name] = activities[name].get("start_after") or 0
        for link in links[name]:
            held_until = (finish if link["type"][0] == "F" else start)[link["predecessor"]] + link["lag"]
            start[name] = max(start[name], held_until - (duration if link["type"][1] == "F" else 0))
        finish[name] = start[name] + duration
        if finish_by is not None and finish[name] > finish_by:
            return False
    return max(finish.values()) <= problem["deadline"]


def report():
    modes = [activities[name]["modes"].index(mode) + 1 for name, mode in chosen.items()]
    print(json.dumps({"modes": modes}), flush=True)


if on_time():
    report()
for name, activity in activities.items():
    before = chosen[name]
    for mode in sorted(activity["modes"], key=lambda mode: mode["cost"]):
        chosen[name] = mode
        if on_time():
            if mode is not before:
                report()
            break
    else:
        chosen[name] = before
