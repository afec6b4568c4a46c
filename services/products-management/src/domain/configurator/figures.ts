import {
  type Comparison,
  type Expression,
  foldExpression,
  type Term,
  termValue,
} from '@configurator/shared-kernel';
import type Big from 'big.js';
import type { Clause } from '../resolved-product/clauses.js';
import { KnownConfiguration } from '../resolved-product/known-configuration.js';
import { itemAt, type NumberedOption } from '../resolved-product/option-index.js';
import type { Question } from './question.js';
import { type Bounds, boundsOf, type Known } from './term-bounds.js';

const MOST_FIGURES = 2;
const MOST_TEXTS = 8;
const MIRRORED = { '<': '>', '<=': '>=', '=': '=', '!=': '!=', '>=': '<=', '>': '<', in: 'in' } as const;

/** The comparisons that an expression wants to be true, and those that it wants to be false. */
type Sides = readonly [wanted: Comparison[], unwanted: Comparison[]];

function sidesOf(expression: Expression): Sides {
  const joined = (parts: Sides[]): Sides => [
    parts.flatMap(([wanted]) => wanted),
    parts.flatMap(([, unwanted]) => unwanted),
  ];
  return foldExpression<Sides>(expression, {
    option: () => [[], []],
    group: () => [[], []],
    all: joined,
    any: joined,
    not: ([wanted, unwanted]) => [unwanted, wanted],
    if: ([wanted, unwanted], consequence) => joined([[unwanted, wanted], consequence]),
    compare: (comparison) => [[comparison], []],
  });
}

/** Says the numbers of the comparisons that a shopper's choices break, whatever else is chosen. */
export class Figures {
  readonly #question: Question;
  readonly #known: Known;

  /** `blocked` is taken as chosen too. */
  constructor(question: Question, blocked: NumberedOption | undefined) {
    const { optionIndex, selections, choices } = question;
    const selected = selections.offered.map((number) => itemAt(optionIndex.options, number));
    const staying = selected.filter(({ group }) => group !== blocked?.group || group.max > 1);
    this.#question = question;
    this.#known = { ...choices, options: blocked ? [...staying, blocked] : staying };
  }

  sentencesOn(clause: Clause): string[] {
    if (clause.kind !== 'rule' || clause.rule.kind !== 'assert' || clause.comparisons.length === 0) return [];
    const [wanted] = sidesOf(clause.rule.expression);
    const sentences = wanted.flatMap(
      (comparison) => this.#onNumbers(comparison) ?? this.#onTexts(comparison) ?? [],
    );
    return sentences.slice(0, MOST_FIGURES);
  }

  #onNumbers({ left, operator, right }: Comparison): string | undefined {
    if (left.kind === 'constant' && right.kind !== 'constant')
      return this.#onNumbers({ left: right, operator: MIRRORED[operator], right: left });
    const { resolved, wording } = this.#question;
    const [own, limit] = [boundsOf(left, resolved, this.#known), boundsOf(right, resolved, this.#known)];
    if (!own || !limit || operator === 'in' || operator === '!=') return undefined;
    const isStrict = operator === '<' || operator === '>';
    const exceeds = (one: Big, other: Big): boolean => one.gt(other) || (isStrict && one.eq(other));
    const isHigh = !operator.startsWith('>') && exceeds(own[0], limit[1]);
    if (!isHigh && (operator.startsWith('<') || !exceeds(limit[0], own[1]))) return undefined;
    const unit = this.#unitOf(left) ?? this.#unitOf(right);
    const figure = (value: Big): string => wording.messages.number(value.toFixed() as `${number}`, unit);
    const isExact = ([least, most]: Bounds): boolean => least.eq(most);
    return wording.messages.text(`figures.${isHigh ? 'high' : 'low'}${isStrict ? 'Strict' : ''}`, {
      exact: String(isExact(own)),
      value: figure(own[isHigh ? 0 : 1]),
      limit: figure(limit[isHigh ? 1 : 0]),
    });
  }

  #onTexts({ left, operator, right }: Comparison): string | undefined {
    const { resolved, wording } = this.#question;
    const numbers = this.#known.options.map(({ number }) => number);
    const configuration = new KnownConfiguration(resolved, numbers, {});
    const [value, others] = [termValue(left, configuration), termValue(right, configuration)];
    const texts = [others].flat().filter((text) => typeof text === 'string');
    if (operator === '!=' || typeof value !== 'string' || texts.includes(value)) return undefined;
    if (texts.length === 0 || texts.length > MOST_TEXTS) return undefined;
    return wording.messages.text('figures.mismatch', { value, others: wording.messages.list(texts, 'or') });
  }

  #unitOf(term: Term): string | undefined {
    return term.kind === 'input'
      ? this.#question.resolved.steppedInputs.get(term.input)?.definition.unit
      : undefined;
  }
}
