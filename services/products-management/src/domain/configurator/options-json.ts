import type { Prices } from '../engine/index.js';
import type { OptionIndex } from '../resolved-product/option-index.js';
import type { OptionSet } from '../resolved-product/option-set.js';
import { STATE_NAMES } from './states.js';

interface Entry {
  /** The key as JSON, after a comma unless it is the first. */
  readonly key: string;
  readonly requires: readonly (readonly number[])[] | undefined;
}

/** By state, and within a state first disabled and then enabled. */
const fields = (ending: string): string[] =>
  STATE_NAMES.flatMap((state) =>
    [false, true].map((enabled) => [':{"state":"', state, '","enabled":', enabled, ending].join('')),
  );
const WITHOUT_DELTA = fields('}');
const ZERO_DELTA = fields(',"priceDelta":0}');
const BEFORE_DELTA = fields(',"priceDelta":');

const entriesByLayout = new WeakMap<OptionIndex, readonly Entry[]>();

function entriesOf(optionIndex: OptionIndex): readonly Entry[] {
  const entries =
    entriesByLayout.get(optionIndex) ??
    optionIndex.options.map(({ number, reference, source }) => ({
      key: [number > 0 ? ',' : '', JSON.stringify(reference)].join(''),
      requires: source.requires?.map(({ anyOf }) => optionIndex.numbers(anyOf)),
    }));
  entriesByLayout.set(optionIndex, entries);
  return entries;
}

/**
 * An evaluation's `options`, put together from ready-made pieces: building an object for each option and
 * serialising it would cost several times what the engine does.
 */
export function optionsJson(
  optionIndex: OptionIndex,
  states: Uint8Array,
  held: OptionSet,
  prices?: Prices,
): string {
  const isHeld = (option: number): boolean => held.has(option);
  const isMet = (anyOf: readonly number[]): boolean => anyOf.some(isHeld);
  let json = '{';
  let number = 0;
  for (const { key, requires } of entriesOf(optionIndex)) {
    const piece = 2 * (states[number] ?? 0) + (!requires || requires.every(isMet) ? 1 : 0);
    const delta = prices ? (prices.ifChosen[number] ?? Infinity) - prices.cheapest : Infinity;
    if (delta === Infinity) json += key + (WITHOUT_DELTA[piece] ?? '');
    else if (delta === 0) json += key + (ZERO_DELTA[piece] ?? '');
    else json += `${key}${BEFORE_DELTA[piece] ?? ''}${delta}}`;
    number++;
  }
  return `${json}}`;
}
