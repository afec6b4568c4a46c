"""All states after each click, by Z3, for single-choice groups. Options with equal properties are one class.

Reads {"catalog": path, "clicks": [[option]]}, and writes for each click the milliseconds inside the solver and how
many options can be had.
"""
import json
import sys
import time

import z3

job = json.load(sys.stdin)
with open(job["catalog"], encoding="utf-8") as file:
    catalog = json.load(file)

solver = z3.Solver()
classes, class_of, bits, texts, terms = {}, {}, {}, {}, {}
for group in catalog["groups"]:
    own = {}
    for option in group["options"]:
        key = json.dumps([option.get("properties"), option.get("quantity")], sort_keys=True)
        entry = own.setdefault(key, {**option, "size": 0, "chosen": z3.FreshBool(), "number": len(own)})
        entry["size"] += 1
        class_of[f"{group['id']}:{option['id']}"] = (group["id"], entry)
    classes[group["id"]] = list(own.values())
    chosen = [entry["chosen"] for entry in own.values()]
    solver.add(z3.AtMost(*chosen, 1))
    # The bits of the chosen class's number, which are quicker to read off a solution than every class.
    bits[group["id"]] = [z3.FreshBool() for _ in range(len(own).bit_length())]
    for place, bit in enumerate(bits[group["id"]]):
        solver.add(bit == z3.Or([each for number, each in enumerate(chosen, 1) if number >> place & 1]))
    if group.get("min", 0) > 0:
        solver.add(z3.Or(chosen))
units = {group: [z3.FreshBool() for _ in range(max(e.get("quantity", {"max": 1})["max"] for e in own))]
         for group, own in classes.items()}
for counts in units.values():
    solver.add(z3.PbEq([(count, 1) for count in counts], 1))


def some(group, test=lambda entry: True):
    return z3.Or([entry["chosen"] for entry in classes[group] if test(entry)])


def constant(value):
    return z3.RealVal(texts.setdefault(value, len(texts)) if isinstance(value, str) else str(value))


def property_of(group, name):
    if (group, name) not in terms:
        variable = terms[group, name] = z3.FreshReal()
        for value in {entry["properties"][name] for entry in classes[group]}:
            solver.add(z3.Implies(some(group, lambda e: e["properties"][name] == value), variable == constant(value)))
        solver.add(z3.Or(some(group), variable == 0))
    return terms[group, name]


def term(node):
    if not isinstance(node, dict):
        return constant(node)
    if "property" in node:
        return property_of(node["of"], node["property"])
    if "sum" in node:
        return z3.Sum([z3.If(count, (index + 1) * property_of(group, node["sum"]), 0)
                       for group in node["of"] for index, count in enumerate(units[group])])
    return z3.Sum([term(part) for part in node["add"]]) if "add" in node else z3.Product([term(part) for part in node["times"]])


def expression(node):
    if isinstance(node, str):
        return some(node.removesuffix(":*"))
    if "if" in node:
        return z3.Implies(expression(node["if"]), expression(node["then"]))
    left, operator, right = node["compare"]
    if operator != "in":
        return {"=": term(left).__eq__, "<=": term(left).__le__}[operator](term(right))
    name = right["property"]
    listed = {text for entry in classes[right["of"]] for text in entry["properties"][name]}
    return z3.Or([z3.And(term(left) == constant(text), some(right["of"], lambda e: text in e["properties"][name]))
                  for text in sorted(listed)])


for rule in catalog["rules"]:
    solver.add(expression(rule["assert"]))


def class_in(model, group):
    number = sum(z3.is_true(model.eval(bit)) << place for place, bit in enumerate(bits[group]))
    return classes[group][number - 1] if number else None


def states(selections):
    """Each group in turn, without its own choice: solutions until none has a class that is new."""
    chosen = dict(class_of[option] for option in selections)
    seen = {group: set() for group in classes}
    seconds = 0
    for group in sorted(classes, key=lambda each: -len(classes[each])):
        solver.push()
        solver.add(some(group), *[entry["chosen"] for other, entry in chosen.items() if other != group])
        solver.add(*[z3.Not(classes[group][number]["chosen"]) for number in seen[group]])
        while True:
            start = time.process_time()
            verdict = solver.check()
            seconds += time.process_time() - start
            if verdict != z3.sat:
                break
            model = solver.model()
            found = {other: class_in(model, other) for other in classes}
            kept = group not in chosen or found[group] is chosen[group]
            for other, entry in found.items():
                if entry and (kept or other == group):
                    seen[other].add(entry["number"])
            solver.add(z3.Not(found[group]["chosen"]))
        solver.pop()
    possible = sum(classes[group][number]["size"] for group in classes for number in seen[group])
    return {"milliseconds": 1000 * seconds, "possible": possible}


json.dump([states(selections) for selections in job["clicks"]], sys.stdout)
