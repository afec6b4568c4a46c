"""Reads DIMACS, and prints as JSON Ganak's count and the processor milliseconds that counting took."""

import json
import sys
import time

from pyganak import Counter

counter = Counter()
for words in map(str.split, sys.stdin):
    if words[:1] == ["p"]:
        counter.new_vars(int(words[2]))
    elif words and words[0] != "c":
        counter.add_clause([int(word) for word in words[:-1]])
start = time.process_time()
count = counter.count()
milliseconds = 1000 * (time.process_time() - start)
print(json.dumps({"count": str(count), "milliseconds": milliseconds}))
