import { NO_CHOICES } from '../configurator/answers.js';
import { evaluate } from '../configurator/evaluate.js';
import { Question } from '../configurator/question.js';
import { cheapestValue, inputAmount, inputPriceOf } from '../pricing/input-prices.js';
import { SalesTerms } from '../pricing/sales-terms.js';
import type { Input } from '../products/definition.js';
import type { Charge, PriceList } from '../products/price-list.js';
import { rangeOf } from '../products/term-range.js';
import type { Values } from '../values/value.js';
import type { Doubt } from './warning.js';

function mayBeDiscount(charge: Charge): boolean {
  if (charge.kind === 'grid') return charge.grid.amounts.flat().some((amount) => amount < 0);
  return charge.kind === 'percent' ? charge.percent < 0 : charge.amount < 0 || charge.per !== undefined;
}

function mayHaveDiscount({ options = {}, overrides = [], surcharges = [], inputs }: PriceList): boolean {
  const amounts = [options, ...overrides.map((override) => override.options)].flatMap((each) =>
    Object.values(each),
  );
  return (
    amounts.some((amount) => amount < 0) ||
    surcharges.some(({ charge }) => mayBeDiscount(charge)) ||
    inputs !== undefined
  );
}

/** `from` leaves optional inputs blank, so those that could lower the price are also tried filled in. */
function fillings(list: PriceList, inputs: readonly Input[] = []): Values[] {
  const optional = inputs.filter(({ required }) => !required);
  const discounts = optional.flatMap((input) => {
    const price = inputPriceOf(list, input);
    const value = price && cheapestValue(input, price);
    return price && value !== undefined && inputAmount(price, input, value) < 0
      ? [[input.id, value] as const]
      : [];
  });
  const atEnd = (end: 0 | 1): (readonly [string, number])[] =>
    optional.flatMap(({ id }) => {
      const range = rangeOf({ kind: 'input', input: id }, () => undefined, optional);
      return range ? [[id, range[end]] as const] : [];
    });
  const ends = list.surcharges?.some(({ charge }) => mayBeDiscount(charge)) ? [atEnd(0), atEnd(1)] : [];
  const filled = [discounts, ...ends.map((end) => [...end, ...discounts])].filter(({ length }) => length > 0);
  return [{}, ...filled.map((entries) => Object.fromEntries(entries))];
}

/** The instants to come at which a price of the list starts or ends. */
function datesAfter(now: number, { overrides = [], surcharges = [] }: PriceList): string[] {
  const dates = [...overrides, ...surcharges].flatMap(({ from, until }) => [from ?? [], until ?? []].flat());
  return [...new Set(dates)]
    .filter((date) => Date.parse(date) > now)
    .sort((one, other) => Date.parse(one) - Date.parse(other));
}

async function negativeIn(
  { wording, engine, resolved }: Question,
  list: PriceList,
  now: number,
): Promise<Doubt[]> {
  const { currency } = list;
  for (const date of [undefined, ...datesAfter(now, list)]) {
    const terms = new SalesTerms(resolved, list, date === undefined ? now : Date.parse(date));
    for (const inputs of fillings(list, resolved.product.inputs)) {
      const question = new Question(wording, engine, terms, { ...NO_CHOICES, currency, inputs });
      const from = (await evaluate(question, false)).summary.price?.from;
      if (from === undefined || from >= 0) continue;
      const subject = date === undefined ? 'Discounts' : `From ${wording.messages.day(date)}, discounts`;
      const says = `${subject} can bring the total down to ${wording.messages.money(from, currency)}, and an order below zero is refused.`;
      return [{ code: 'TOTAL_CAN_BE_NEGATIVE', currency, says }];
    }
  }
  return [];
}

export async function negativeTotalDoubts(question: Question, now: number): Promise<Doubt[]> {
  const doubts: Doubt[] = [];
  for (const list of question.resolved.product.prices ?? [])
    if (!list.allowNegative && mayHaveDiscount(list)) doubts.push(...(await negativeIn(question, list, now)));
  return doubts;
}
