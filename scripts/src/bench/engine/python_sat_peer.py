"""Reads a formula and clicks as JSON, and prints each solver's milliseconds and findings per click."""

import json
import sys
import time

from pysat.solvers import Solver

SOLVERS = ["minisat22", "glucose4", "cadical153"]


def impossible(solver, given, candidates):
    """The candidates that no model has, and the processor seconds inside the solver. Phases steer towards the unseen."""
    unseen, found, seconds = list(candidates), [], 0.0
    while unseen:
        solver.set_phases(unseen)
        while unseen:
            start = time.thread_time()
            satisfiable = solver.solve(assumptions=given + unseen[-1:])
            seconds += time.thread_time() - start
            if satisfiable:
                model = solver.get_model()
                unseen = [literal for literal in unseen if model[abs(literal) - 1] != literal]
                break
            found.append(unseen.pop())
    return found, seconds


def click(solver, task, selections):
    literals, slots, alive = task["literals"], task["slots"], task["alive"]
    taken = {slots[option] for option in selections}
    others = [literals[option] for option in alive if slots[option] not in taken]
    questions = [(selections, [-literal for literal in others] + others)]
    for replaced in selections:
        rivals = [literals[o] for o in alive if o != replaced and slots[o] == slots[replaced]]
        questions.append(([option for option in selections if option != replaced], rivals))
    answers = [impossible(solver, [literals[o] for o in given], wanted) for given, wanted in questions]
    return {
        "milliseconds": 1000 * sum(seconds for _, seconds in answers),
        "settled": sum(len(found) for found, _ in answers),
    }


def main():
    task = json.load(sys.stdin)
    results = []
    for name in SOLVERS:
        with Solver(name=name, bootstrap_with=task["clauses"]) as solver:
            solver.add_clause([task["variables"] + 1])
            results.append({"name": name, "clicks": [click(solver, task, s) for s in task["clicks"]]})
    json.dump(results, sys.stdout)


main()
