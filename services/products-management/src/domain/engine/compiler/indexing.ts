/** Lists a circuit's edges in the other ways that its sweeps need. */
import { type Circuit, type CircuitIndex, leafCount, partCount } from '../circuit/circuit.js';
import { bitCount, greatest, least, put, SetsBuilder, WORD, wordsFor } from '../support/bits.js';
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
    below: belowForks(circuit, wideRows, meter),
    wideRows,
    forkAt,
    lastRows,
    ...leavesByPart(circuit, meter),
  };
}

function belowForks(circuit: Bare, wideRows: Int32Array, meter: Meter): CircuitIndex['below'] {
  const { rowWord, rowBits } = circuit;
  const { starts, items } = circuit.members;
  const below = new SetsBuilder(rowWord.length, meter);
  /** By node: where its edges begin and end, if its members stand in for it. */
  const standIns = meter.integers(2 * rowWord.length);
  const found = meter.integers(wordsFor(rowWord.length));
  const words: number[] = [];
  const find = (node: number): void => {
    if (found[node >> 5] === 0) words.push(node >> 5);
    put(found, node);
  };
  for (let fork = leafCount(circuit); fork < rowWord.length; fork++) {
    const first = least(rowWord[fork]!, rowBits[fork]!);
    const [from, to] = [starts[first]!, starts[first + bitCount(rowBits[fork]!)]!];
    let [lowest, highest] = [Infinity, 0];
    for (let edge = from; edge < to; edge++) {
      const member = items[edge]!;
      lowest = Math.min(lowest, member);
      highest = Math.max(highest, member);
      if (standIns[2 * member + 1] === 0) find(member);
      for (let at = standIns[2 * member]!; at < standIns[2 * member + 1]!; at++) find(items[at]!);
    }
    for (let word = words.pop(); word !== undefined; word = words.pop()) {
      below.addWord(fork, word, found[word]!);
      found[word] = 0;
    }
    if (wideRows[fork] !== 0 || highest - lowest >= WORD) continue;
    standIns[2 * fork] = from;
    standIns[2 * fork + 1] = to;
  }
  meter.release(standIns.byteLength + found.byteLength);
  return below.build();
}

function leavesByPart(
  circuit: Bare,
  meter: Meter,
): Pick<CircuitIndex, 'firstLeaves' | 'leavesOf' | 'optionsOf'> {
  const { partOf } = circuit;
  const { variableOf, valueOfOption, firstValue, firstVariable } = circuit.network;
  const parts = partCount(circuit);
  const firstLeaves = meter.integers(wordsFor(leafCount(circuit)) + 1);
  for (const leaf of firstValue.subarray(0, partOf.length + 1)) put(firstLeaves, leaf);
  const leavesOf = new SetsBuilder(parts, meter);
  const optionsOf = range(0, parts).map((): number[] => []);
  if (parts > 0) {
    for (let leaf = 0, end = firstValue[firstVariable.at(-1)!]!; leaf < end; leaf++)
      leavesOf.add(partOf[variableOf[leaf]!]!, leaf);
    valueOfOption.forEach((leaf, option) => optionsOf[partOf[variableOf[leaf]!]!]!.push(option));
  }
  return { firstLeaves, leavesOf: leavesOf.build(), optionsOf: packLists(optionsOf, meter) };
}
