import type { Input, Offer, PriceList, Product } from '@configurator/contracts';
import {
  finding,
  type Finding,
  type Path,
  repeatedIdFindings,
  repeatFindings,
} from '../product-edits/finding.js';
import { definitionFindings } from '../values/definition.js';
import { mostUnits } from '../values/value.js';

function offerFindings({ group, options, default: defaults = [] }: Offer, path: Path): Finding[] {
  const offered = options && new Set(options);
  const notOffered = defaults.flatMap((option, index) => {
    if (!offered || offered.has(option)) return [];
    const message = `The default "${group}:${option}" is not among the options that the offer lists.`;
    return [finding('INVALID_OFFER', message, [...path, 'default', index], { group })];
  });
  return [
    ...repeatFindings('option', options ?? [], (index) => [...path, 'options', index]),
    ...repeatFindings('default', defaults, (index) => [...path, 'default', index]),
    ...notOffered,
  ];
}

function inputFindings(input: Input, path: Path): Finding[] {
  if (input.kind !== 'list' || input.values.length > 0)
    return definitionFindings(input, 'INPUT_INVALID', path);
  return [finding('INPUT_INVALID', `The input "${input.id}" has no value to choose.`, [...path, 'values'])];
}

/** No total, and no difference between two totals, is further from zero than this. */
function reachOf(list: PriceList, inputs: ReadonlyMap<string, Input>): number {
  const inputAmounts = Object.entries(list.inputs ?? {}).flatMap(([id, { amount = 0, perUnit = 0 }]) => {
    const input = inputs.get(id);
    return [amount, input ? Math.ceil(mostUnits(input) * Math.abs(perUnit)) : 0];
  });
  const surcharges = (list.surcharges ?? []).map(({ amount }) => amount);
  const amounts = [...Object.values(list.options ?? {}), ...surcharges, ...inputAmounts];
  return amounts.reduce((sum, amount) => sum + Math.abs(amount), list.base);
}

function priceFindings(list: PriceList, inputs: ReadonlyMap<string, Input>, path: Path): Finding[] {
  const findings = repeatedIdFindings('surcharge', [...path, 'surcharges'], list.surcharges);
  for (const input of Object.keys(list.inputs ?? {}).filter((id) => !inputs.has(id))) {
    const message = `The ${list.currency} prices name the input "${input}", which the product does not have.`;
    findings.push(finding('UNKNOWN_REFERENCE', message, [...path, 'inputs', input], { reference: input }));
  }
  if (reachOf(list, inputs) > Number.MAX_SAFE_INTEGER) {
    const message = `The ${list.currency} amounts could add up to more than ${Number.MAX_SAFE_INTEGER}, past which sums are not exact.`;
    findings.push(finding('INVALID_PRICE', message, path, { currency: list.currency }));
  }
  return findings;
}

/** Where a product contradicts itself, whatever the catalog holds. */
export function consistencyFindings({ offers, rules, prices = [], inputs = [] }: Product): Finding[] {
  const groups = offers.map(({ group }) => group);
  const currencies = prices.map(({ currency }) => currency);
  const inputsById = new Map(inputs.map((input) => [input.id, input]));
  return [
    ...repeatFindings('offer of', groups, (index) => ['offers', index, 'group']),
    ...offers.flatMap((offer, index) => offerFindings(offer, ['offers', index])),
    ...repeatedIdFindings('rule', ['rules'], rules),
    ...repeatFindings('currency', currencies, (index) => ['prices', index, 'currency']),
    ...prices.flatMap((list, index) => priceFindings(list, inputsById, ['prices', index])),
    ...repeatedIdFindings('input', ['inputs'], inputs),
    ...inputs.flatMap((input, index) => inputFindings(input, ['inputs', index])),
  ];
}
