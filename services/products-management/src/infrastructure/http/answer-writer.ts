import { createHash } from 'node:crypto';
import type { Evaluation } from '../../domain/configurator/evaluation.js';
import { formOf } from '../../domain/configurator/form.js';
import { STATE_NAMES } from '../../domain/configurator/states.js';
import type { OptionIndex } from '../../domain/resolved-product/option-index.js';
import type { ResolvedProduct } from '../../domain/resolved-product/resolved-product.js';

interface Entry {
  /** The key as JSON, after a comma unless it is the first. */
  readonly key: string;
  /** The option's requirements by number, so that `enabled` needs no look-up by name. */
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

export function digestOf(value: object): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('base64url');
}

/** Writes the parts of replies that grow with the product, and keeps what it can for as long as the product lasts. */
export class AnswerWriter {
  readonly #entries = new WeakMap<OptionIndex, readonly Entry[]>();
  readonly #formVersions = new WeakMap<ResolvedProduct, string>();

  /** The JSON of at least one field, followed by the evaluation's `options`. */
  withOptions(fields: object, evaluation: Evaluation): string {
    return `${JSON.stringify(fields).slice(0, -1)},"options":${this.#options(evaluation)}}`;
  }

  /** Changes when the form does, in any language, and is the same on every replica. */
  formVersion(resolved: ResolvedProduct): string {
    const known = this.#formVersions.get(resolved);
    if (known) return known;
    const form = formOf(resolved, ({ id, name, description, translations }) => ({
      id,
      name,
      description,
      translations,
    }));
    const version = digestOf(form);
    this.#formVersions.set(resolved, version);
    return version;
  }

  /** From ready-made pieces: an object for each option, serialised, would cost several times what the engine does. */
  #options({ optionIndex, states: { options: states, prices }, held }: Evaluation): string {
    const isHeld = (option: number): boolean => held.has(option);
    const isMet = (anyOf: readonly number[]): boolean => anyOf.some(isHeld);
    let json = '{';
    let number = 0;
    for (const { key, requires } of this.#entriesOf(optionIndex)) {
      const piece = 2 * (states[number] ?? 0) + (!requires || requires.every(isMet) ? 1 : 0);
      const delta = prices ? (prices.ifChosen[number] ?? Infinity) - prices.cheapest : Infinity;
      if (delta === Infinity) json += key + (WITHOUT_DELTA[piece] ?? '');
      else if (delta === 0) json += key + (ZERO_DELTA[piece] ?? '');
      else json += `${key}${BEFORE_DELTA[piece] ?? ''}${delta}}`;
      number++;
    }
    return `${json}}`;
  }

  #entriesOf(optionIndex: OptionIndex): readonly Entry[] {
    const known = this.#entries.get(optionIndex);
    if (known) return known;
    const entries = optionIndex.options.map(({ number, identity, option }) => ({
      key: [number > 0 ? ',' : '', JSON.stringify(identity)].join(''),
      requires: option.definition.requires?.map(({ anyOf }) => optionIndex.numbers(anyOf)),
    }));
    this.#entries.set(optionIndex, entries);
    return entries;
  }
}
