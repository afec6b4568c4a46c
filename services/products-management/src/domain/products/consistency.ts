import { type Fault, faultAt, OptionIdentity, type Path } from '@configurator/shared-kernel';
import { repeatedIdFaults, repeatFaults } from '../values/repeats.js';
import { checkValue } from '../values/value.js';
import { definitionFaults } from '../values/value-definition.js';
import { defaultsOf } from './default-lists.js';
import type { Input, Offer, ProductDefinition, ProductTest } from './definition.js';
import { gridFaults } from './grids.js';
import type { PriceList } from './price-list.js';

function offerFaults(offer: Offer, path: Path): Fault[] {
  const { group, options } = offer;
  const offered = options && new Set(options);
  const defaultFaults = (ids: readonly string[], place: Path): Fault[] => [
    ...repeatFaults('default', ids, (index) => [...place, index]),
    ...ids.flatMap((option, index) => {
      if (!offered || offered.has(option)) return [];
      const message = `The default "${OptionIdentity.of(group, option)}" is not among the options that the offer lists.`;
      return faultAt([...place, index], 'INVALID_OFFER', message, { group });
    }),
  ];
  return [
    ...repeatFaults('option', options ?? [], (index) => [...path, 'options', index]),
    ...defaultsOf(offer).flatMap(({ ids, place }) => defaultFaults(ids, [...path, ...place])),
  ];
}

function inputFaults(input: Input, path: Path): Fault[] {
  if (input.kind === 'list' && input.values.length === 0)
    return [faultAt([...path, 'values'], 'INPUT_INVALID', `The input "${input.id}" has no value to choose.`)];
  const faults = definitionFaults(input, 'INPUT_INVALID', path);
  const wrong = faults.length === 0 && input.default !== undefined && checkValue(input, input.default);
  if (!wrong) return faults;
  return [faultAt([...path, 'default'], 'INPUT_INVALID', `The default does not fit: ${wrong.message}`)];
}

function unknownInputs(
  given: object | undefined,
  inputs: ReadonlySet<string>,
  subject: string,
  path: Path,
): Fault[] {
  return Object.keys(given ?? {})
    .filter((id) => !inputs.has(id))
    .map((reference) => {
      const message = `${subject} the input "${reference}", which the product does not have.`;
      return faultAt([...path, 'inputs', reference], 'UNKNOWN_REFERENCE', message, { reference });
    });
}

function listFaults(list: PriceList, inputs: ReadonlySet<string>, path: Path): Fault[] {
  const { overrides, surcharges = [] } = list;
  return [
    ...repeatedIdFaults('override', [...path, 'overrides'], overrides),
    ...repeatedIdFaults('surcharge', [...path, 'surcharges'], surcharges),
    ...surcharges.flatMap(({ charge }, index) =>
      charge.kind === 'grid' ? gridFaults(charge.grid, [...path, 'surcharges', index, 'grid']) : [],
    ),
    ...unknownInputs(list.inputs, inputs, `The ${list.currency} prices name`, path),
  ];
}

/** A group or an input stands in one step at most. */
function stepFaults(
  { steps = [] }: ProductDefinition,
  field: 'groups' | 'inputs',
  own: ReadonlySet<string>,
): Fault[] {
  const what = field === 'groups' ? 'group' : 'input';
  const homes = new Map<string, string>();
  return steps.flatMap((step, at) =>
    (step[field] ?? []).flatMap((id, index) => {
      const [path, home] = [['steps', at, field, index], homes.get(id)];
      if (!own.has(id)) {
        const message = `The step "${step.id}" names the ${what} "${id}", which the product does not have.`;
        return faultAt(path, 'UNKNOWN_REFERENCE', message, { reference: id });
      }
      if (home !== undefined)
        return faultAt(path, 'DUPLICATED_ID', `The ${what} "${id}" is in the step "${home}" already.`, {
          id,
        });
      homes.set(id, step.id);
      return [];
    }),
  );
}

function totalFaults(
  { id, valid, total, currency }: ProductTest,
  currencies: readonly string[],
  path: Path,
): Fault[] {
  if (currency !== undefined && !currencies.includes(currency)) {
    const message = `The test "${id}" is in ${currency}, in which the product has no prices.`;
    return [faultAt([...path, 'currency'], 'UNKNOWN_REFERENCE', message, { reference: currency })];
  }
  if (total === undefined || (valid && currencies.length > 0)) return [];
  const why = valid ? 'the product has no prices' : 'only a valid configuration has one';
  return [faultAt([...path, 'total'], 'INVALID_PRICE', `The test "${id}" expects a total, but ${why}.`)];
}

/** Where a product contradicts itself, whatever the catalog holds. */
export function consistencyFaults(product: ProductDefinition): Fault[] {
  const { offers, rules, prices = [], inputs = [], steps, tests = [] } = product;
  const groups = offers.map(({ group }) => group);
  const currencies = prices.map(({ currency }) => currency);
  const inputIds = new Set(inputs.map(({ id }) => id));
  return [
    ...repeatFaults('offer of', groups, (index) => ['offers', index, 'group']),
    ...offers.flatMap((offer, index) => offerFaults(offer, ['offers', index])),
    ...repeatedIdFaults('rule', ['rules'], rules),
    ...repeatFaults('currency', currencies, (index) => ['prices', index, 'currency']),
    ...prices.flatMap((list, index) => listFaults(list, inputIds, ['prices', index])),
    ...repeatedIdFaults('input', ['inputs'], inputs),
    ...inputs.flatMap((input, index) => inputFaults(input, ['inputs', index])),
    ...repeatedIdFaults('step', ['steps'], steps),
    ...stepFaults(product, 'groups', new Set(groups)),
    ...stepFaults(product, 'inputs', inputIds),
    ...repeatedIdFaults('test', ['tests'], tests),
    ...tests.flatMap((test, index) => [
      ...totalFaults(test, currencies, ['tests', index]),
      ...unknownInputs(test.inputs, inputIds, `The test "${test.id}" names`, ['tests', index]),
    ]),
  ];
}
