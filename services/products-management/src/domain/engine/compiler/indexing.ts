/** Lists a circuit's edges in the other ways that its sweeps need. */
import { type Circuit, type CircuitIndex, leafCount, partCount } from '../circuit/circuit.js';
import { greatest, least, put, SetsBuilder, wordsFor } from '../support/bits.js';
import { packLists, range } from '../support/lists.js';
import type { Meter } from '../support/meter.js';

type Bare = Omit<Circuit, 'index' | 'pieces'>;

export function indexOf(circuit: Bare, meter: Meter): CircuitIndex {
  const { rowWord, rowBits, partOf } = circuit;
  const { starts, items } = circuit.members;
  const { variableOf } = circuit.network;
  const leaves = leafCount(circuit);
  const forkAt = meter.integers(wordsFor(starts.length - 1));
  const lastRows = meter.integers(forkAt.length);
  const wideRows = meter.integers(rowWord.length);
  const rowsWith = new SetsBuilder(rowWord.length, meter);
  const rowsOn = new SetsBuilder(partOf.length, meter);
  for (let fork = leaves; fork < rowWord.length; fork++) {
    const word = rowWord[fork]!;
    const last = greatest(word, rowBits[fork]!);
    forkAt[word] ||= fork;
    put(lastRows, last);
    for (let row = least(word, rowBits[fork]!); row <= last; row++) {
      meter.work(starts[row + 1]! - starts[row]!);
      if (starts[row + 1]! - starts[row]! > 1) wideRows[fork]! |= 1 << row;
      for (let edge = starts[row]!; edge < starts[row + 1]!; edge++) {
        rowsWith.add(items[edge]!, row);
        if (items[edge]! < leaves) rowsOn.add(variableOf[items[edge]!]!, row);
      }
    }
  }
  return {
    rowsWith: rowsWith.build(),
    rowsOn: rowsOn.build(),
    below: belowForks(circuit, meter),
    wideRows,
    forkAt,
    lastRows,
    ...leavesByPart(circuit, meter),
  };
}

function belowForks(circuit: Bare, meter: Meter): CircuitIndex['below'] {
  const { rowWord, rowBits } = circuit;
  const { starts, items } = circuit.members;
  const below = new SetsBuilder(rowWord.length, meter);
  const found = meter.integers(wordsFor(rowWord.length));
  for (let fork = leafCount(circuit); fork < rowWord.length; fork++) {
    const from = starts[least(rowWord[fork]!, rowBits[fork]!)]!;
    const to = starts[greatest(rowWord[fork]!, rowBits[fork]!) + 1]!;
    for (let edge = from; edge < to; edge++) put(found, items[edge]!);
    for (let edge = from; edge < to; edge++) {
      const word = items[edge]! >> 5;
      if (found[word] !== 0) below.addWord(fork, word, found[word]!);
      found[word] = 0;
    }
  }
  return below.build();
}

function leavesByPart(
  circuit: Bare,
  meter: Meter,
): Pick<CircuitIndex, 'firstLeaves' | 'optionAt' | 'leavesOf' | 'optionsOf'> {
  const { partOf } = circuit;
  const { variableOf, valueOfOption, firstValue, firstVariable } = circuit.network;
  const parts = partCount(circuit);
  const firstLeaves = meter.integers(wordsFor(leafCount(circuit)) + 1);
  for (const leaf of firstValue.subarray(0, partOf.length + 1)) put(firstLeaves, leaf);
  const optionAt = meter.integers(firstValue[firstVariable.at(-1)!]!);
  valueOfOption.forEach((value, option) => (optionAt[circuit.leafOf[value]!] = option));
  const leavesOf = new SetsBuilder(parts, meter);
  const optionsOf = range(0, parts).map((): number[] => []);
  if (parts > 0) {
    for (let leaf = 0; leaf < optionAt.length; leaf++) leavesOf.add(partOf[variableOf[leaf]!]!, leaf);
    valueOfOption.forEach((value, option) => optionsOf[partOf[variableOf[value]!]!]!.push(option));
  }
  return { firstLeaves, optionAt, leavesOf: leavesOf.build(), optionsOf: packLists(optionsOf, meter) };
}
