import { type Fault, faultAt, OptionIdentity, type Path } from '@configurator/shared-kernel';
import { repeatedIdFaults, repeatFaults } from '../values/repeats.js';
import { mostUnits } from '../values/value.js';
import { definitionFaults } from '../values/value-definition.js';
import type { Input, Offer, ProductDefinition } from './definition.js';
import type { PriceList } from './price-list.js';

function offerFaults({ group, options, default: defaults = [] }: Offer, path: Path): Fault[] {
  const offered = options && new Set(options);
  const notOffered = defaults.flatMap((option, index) => {
    if (!offered || offered.has(option)) return [];
    const message = `The default "${OptionIdentity.of(group, option)}" is not among the options that the offer lists.`;
    return [faultAt([...path, 'default', index], 'INVALID_OFFER', message, { group })];
  });
  return [
    ...repeatFaults('option', options ?? [], (index) => [...path, 'options', index]),
    ...repeatFaults('default', defaults, (index) => [...path, 'default', index]),
    ...notOffered,
  ];
}

function inputFaults(input: Input, path: Path): Fault[] {
  if (input.kind !== 'list' || input.values.length > 0) return definitionFaults(input, 'INPUT_INVALID', path);
  return [faultAt([...path, 'values'], 'INPUT_INVALID', `The input "${input.id}" has no value to choose.`)];
}

/** No total, and no difference between two totals, is further from zero than this. */
function reachOf(list: PriceList, inputs: ReadonlyMap<string, Input>): number {
  const inputAmounts = Object.entries(list.inputs ?? {}).flatMap(([id, { amount = 0, perUnit = 0 }]) => {
    const input = inputs.get(id);
    return [amount, input ? Math.ceil(mostUnits(input) * Math.abs(perUnit)) : 0];
  });
  const surcharges = (list.surcharges ?? []).map(({ charge }) => charge.amount);
  const amounts = [...Object.values(list.options ?? {}), ...surcharges, ...inputAmounts];
  return amounts.reduce((sum, amount) => sum + Math.abs(amount), list.base);
}

function priceFaults(list: PriceList, inputs: ReadonlyMap<string, Input>, path: Path): Fault[] {
  const faults = repeatedIdFaults('surcharge', [...path, 'surcharges'], list.surcharges);
  for (const input of Object.keys(list.inputs ?? {}).filter((id) => !inputs.has(id))) {
    const message = `The ${list.currency} prices name the input "${input}", which the product does not have.`;
    faults.push(faultAt([...path, 'inputs', input], 'UNKNOWN_REFERENCE', message, { reference: input }));
  }
  if (reachOf(list, inputs) > Number.MAX_SAFE_INTEGER) {
    const message = `The ${list.currency} amounts could add up to more than ${Number.MAX_SAFE_INTEGER}, past which sums are not exact.`;
    faults.push(faultAt(path, 'INVALID_PRICE', message, { currency: list.currency }));
  }
  return faults;
}

/** Where a product contradicts itself, whatever the catalog holds. */
export function consistencyFaults({ offers, rules, prices = [], inputs = [] }: ProductDefinition): Fault[] {
  const groups = offers.map(({ group }) => group);
  const currencies = prices.map(({ currency }) => currency);
  const inputsById = new Map(inputs.map((input) => [input.id, input]));
  return [
    ...repeatFaults('offer of', groups, (index) => ['offers', index, 'group']),
    ...offers.flatMap((offer, index) => offerFaults(offer, ['offers', index])),
    ...repeatedIdFaults('rule', ['rules'], rules),
    ...repeatFaults('currency', currencies, (index) => ['prices', index, 'currency']),
    ...prices.flatMap((list, index) => priceFaults(list, inputsById, ['prices', index])),
    ...repeatedIdFaults('input', ['inputs'], inputs),
    ...inputs.flatMap((input, index) => inputFaults(input, ['inputs', index])),
  ];
}
