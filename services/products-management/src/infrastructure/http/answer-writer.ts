import { createHash } from 'node:crypto';
import type { OptionGroupIdentity } from '@configurator/shared-kernel';
import type { Configurator } from '../../domain/configurator/configurator.js';
import type { Evaluation } from '../../domain/configurator/evaluation.js';
import { formOf } from '../../domain/configurator/form.js';
import type { SalesPeriod } from '../../domain/configurator/sales-calendar.js';
import { STATE_NAMES } from '../../domain/configurator/states.js';
import { State } from '../../domain/engine/index.js';
import type { Option } from '../../domain/options/option.js';
import type { SalesTerms } from '../../domain/pricing/sales-terms.js';
import { itemAt } from '../../domain/resolved-product/option-index.js';
import type { Question } from '../../domain/configurator/question.js';

/** Both are by the options' numbers. */
interface Entries {
  /** A comma, the key, and the fields that no choice changes. */
  readonly openings: readonly string[];
  /** In numbers, so that `enabled` needs no look-up by name. */
  readonly requirements: readonly ((readonly number[])[] | undefined)[];
}

/** By state, and within a state first disabled and then enabled. */
const fields = (ending: string): string[] =>
  STATE_NAMES.flatMap((state) =>
    [false, true].map((enabled) => ['"state":"', state, '","enabled":', enabled, ending].join('')),
  );
const WITHOUT_DELTA = fields('}');
const ZERO_DELTA = fields(',"priceDelta":0}');
const BEFORE_DELTA = fields(',"priceDelta":');
const ZERO_DELTAS = fields(',"priceDelta":0,"totalDelta":0}');

export function digestOf(value: object): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('base64url');
}

/** The fields that only a few options have, by their numbers. */
function remarksOn({ question, states, held, suggested }: Evaluation): string[] | undefined {
  if (!suggested && !states.allowed && question.declined.length === 0) return undefined;
  const remarks = new Array<string>(states.options.length).fill('');
  for (const number of question.declined) remarks[number] = '"declined":true,';
  for (const { number } of suggested?.configuration.options ?? [])
    if (!held.has(number)) remarks[number] = '"suggested":true,';
  for (const [number, ranges] of states.allowed?.quantities ?? [])
    remarks[number] = `"allowed":${JSON.stringify(ranges)},`;
  return remarks;
}

function closing(piece: number, priceDelta: number, totalDelta: number): string | undefined {
  if (priceDelta === Infinity) return WITHOUT_DELTA[piece];
  if (totalDelta === Infinity)
    return priceDelta === 0 ? ZERO_DELTA[piece] : `${BEFORE_DELTA[piece] ?? ''}${priceDelta}}`;
  if (priceDelta === 0 && totalDelta === 0) return ZERO_DELTAS[piece];
  return `${BEFORE_DELTA[piece] ?? ''}${priceDelta},"totalDelta":${totalDelta}}`;
}

/** Writes the parts of replies that grow with the product, and keeps what it can for as long as that holds. */
export class AnswerWriter {
  readonly #entries = new WeakMap<SalesTerms, Entries>();
  /** Products share these. */
  readonly #openings = new WeakMap<Option, string>();
  readonly #formVersions = new WeakMap<SalesPeriod, string>();

  /** The JSON of at least one field, followed by the evaluation's `options`, or those of some groups. */
  withOptions(fields: object, evaluation: Evaluation, groups?: readonly OptionGroupIdentity[]): string {
    const head = JSON.stringify(groups ? { ...fields, implied: evaluation.implied() } : fields);
    return `${head.slice(0, -1)},"options":{${this.#options(evaluation, groups && new Set(groups))}}}`;
  }

  /** Changes when the form does, in any language, and is the same on every replica. */
  formVersion({ resolved, period }: Configurator): string {
    const known = this.#formVersions.get(period);
    if (known) return known;
    const form = formOf(resolved, period.variants, ({ id, name, description, note, translations }) => ({
      id,
      name,
      description,
      note,
      translations,
    }));
    const version = digestOf(form);
    this.#formVersions.set(period, version);
    return version;
  }

  /** From ready-made pieces: an object for each option, serialised, would cost several times what the engine does. */
  #options(evaluation: Evaluation, groups: ReadonlySet<OptionGroupIdentity> | undefined): string {
    const { openings, requirements } = this.#entriesOf(evaluation.question);
    const { options } = evaluation.question.optionIndex;
    const { options: states, prices } = evaluation.states;
    const totals = evaluation.suggested?.costs;
    const remarks = remarksOn(evaluation);
    const isHeld = (option: number): boolean => evaluation.held.has(option);
    const isMet = (anyOf: readonly number[]): boolean => anyOf.some(isHeld);
    let json = '';
    for (let number = 0; number < openings.length; number++) {
      if (groups && !groups.has(itemAt(options, number).group.id)) continue;
      const opening = openings[number] ?? '';
      const requires = requirements[number];
      const state = states[number] ?? 0;
      const piece = 2 * state + (!requires || requires.every(isMet) ? 1 : 0);
      const priceDelta = prices ? (prices.ifChosen[number] ?? Infinity) - prices.cheapest : Infinity;
      const totalDelta =
        totals && state === State.Available ? (totals.ifChosen[number] ?? Infinity) - totals.cost : Infinity;
      json += json === '' ? opening.slice(','.length) : opening;
      if (remarks) json += remarks[number] ?? '';
      json += closing(piece, priceDelta, totalDelta) ?? '';
    }
    return json;
  }

  #entriesOf({ optionIndex, terms }: Question): Entries {
    const known = this.#entries.get(terms);
    if (known) return known;
    const entries = {
      openings: optionIndex.options.map(({ number, option }) => {
        const reason = terms.withheldReasons[number];
        return reason ? [this.#openingOf(option), `"reason":"${reason}",`].join('') : this.#openingOf(option);
      }),
      requirements: optionIndex.options.map(({ option }) =>
        option.definition.requires?.map(({ anyOf }) => optionIndex.numbers(anyOf)),
      ),
    };
    this.#entries.set(terms, entries);
    return entries;
  }

  #openingOf(option: Option): string {
    const opening = this.#openings.get(option) ?? [',', JSON.stringify(option.identity), ':{'].join('');
    this.#openings.set(option, opening);
    return opening;
  }
}
