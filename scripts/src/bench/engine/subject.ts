import type { CatalogFile } from '@configurator/contracts';
import { OfflineCatalog } from '@configurator/products-management/offline';
import {
  type Circuit,
  CircuitReasoner,
  compile,
  edgeCount,
  type Model,
  State,
} from '../../../../services/products-management/src/domain/engine/index.js';
import { median } from '../runner/index.js';

export { type Circuit, CircuitReasoner, edgeCount, type Model, State };

export const BUDGET = { milliseconds: 60_000, bytes: 2 ** 30, now: (): number => performance.now() };

const SHOPPERS = 20;
const CLICKS_EACH = 25;

export type Selections = readonly number[];

/** Of the file's first product. */
export function modelOf(file: CatalogFile): Model | undefined {
  const product = file.products?.[0];
  return product && new OfflineCatalog(file).model(product.id);
}

export function circuitOf(model: Model, earlier?: Circuit): Circuit | undefined {
  const result = compile(model, BUDGET, earlier);
  return 'overBudget' in result ? undefined : result;
}

export function seededPicker(): <Item>(items: readonly Item[]) => Item | undefined {
  let state = 1;
  return (items) => {
    state = (state * 48_271) % 2_147_483_647;
    return items[state % items.length];
  };
}

export function optionsIn(reasoner: CircuitReasoner, selections: Selections, state: number): number[] {
  const { options } = reasoner.states(selections);
  return [...options.keys()].filter((option) => options[option] === state);
}

/** The selections after each click of random shoppers, shuffled so that no click follows from the one before. */
export function randomClicks(circuit: Circuit): Selections[] {
  const reasoner = new CircuitReasoner(circuit, BUDGET);
  const { variableOf, valueOfOption } = circuit.network;
  const variable = (option: number): number | undefined => variableOf[valueOfOption[option] ?? 0];
  const pick = seededPicker();
  const clicks: Selections[] = [];
  for (let shopper = 0; shopper < SHOPPERS; shopper++) {
    let selections: Selections = [];
    for (let click = 0; click < CLICKS_EACH; click++) {
      const option = pick(optionsIn(reasoner, selections, State.Available));
      if (option === undefined) break;
      selections = [...selections.filter((other) => variable(other) !== variable(option)), option];
      clicks.splice(pick([...clicks.keys()]) ?? 0, 0, selections);
    }
  }
  return clicks;
}

export function millisecondsOf(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** It holds up on a busy machine, and counts the threads of the collector and the optimiser too. */
export function processorMillisecondsOf(work: () => unknown): number {
  const start = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

/** Runs the two by turns, so that both meet the same noise, and gives the median of what each measured. */
export function byTurns(rounds: number, first: () => number, second: () => number): [number, number] {
  const pairs = Array.from({ length: rounds }, () => [first(), second()] as const);
  return [median(pairs.map((pair) => pair[0])), median(pairs.map((pair) => pair[1]))];
}
