import type { Completion } from '@configurator/contracts';
import { Refusal } from '@configurator/contracts/language';
import type { Choices } from '../configuration/advisor.js';
import { OptionSet } from '../offering/option-set.js';
import { tariffOf } from '../pricing/tariff.js';
import { whyInconsistent } from './conflicts.js';
import { settled, type Solver } from './solver.js';
import type { Wording } from './wording.js';

/** The shopper's own selections come first. Without prices every completion is cheapest, so defaults decide. */
export async function complete(
  wording: Wording,
  solver: Solver,
  choices: Choices,
  prefer: 'defaults' | 'cheapest',
): Promise<Completion> {
  const { offering, language } = wording;
  const { layout } = offering;
  const selections = layout.read(choices.selections);
  const tariff = tariffOf(offering, choices.currency);
  const find = (): Promise<number[] | undefined | 'unknown' | 'needs-circuit'> =>
    prefer === 'cheapest' && tariff
      ? solver.ask('cheapest', selections.offered, tariff.objective(choices.inputs).costs)
      : solver.ask(
          'complete',
          selections.offered,
          layout.defaults.map(({ number }) => number),
        );
  const found = selections.strays.length > 0 ? undefined : settled(await find());
  if (!found) {
    const conflict = await whyInconsistent(wording, solver, selections);
    const code = conflict.selections.length > 0 ? 'SELECTION_CONFLICT' : 'PRODUCT_NOT_SELLABLE';
    throw new Refusal(code, conflict.message, { conflict });
  }
  const options = new OptionSet(layout, found);
  return {
    selections: layout.references([...new Set([...selections.offered, ...found])]),
    price: tariff?.finalPrice(options, choices.inputs, language),
    ...offering.variantWith(options),
  };
}
