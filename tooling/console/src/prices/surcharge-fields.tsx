import { anyOptionOf } from '@configurator/catalog-files/parsing/references.js';
import { Segmented } from '@configurator/chassis/page/index.js';
import type { Term } from '@configurator/contracts';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { PickField } from '../fields/choices.js';
import { ConditionField, TermField } from '../fields/formula-fields.js';
import type { Editing } from '../fields/item-list.js';
import { TypedField } from '../fields/typed-input.js';
import { TranslationsField } from '../fields/wording-fields.js';
import { amountIn, INSTANT, NUMBER, TEXT } from '../model/notations.js';
import type { Surcharge } from '../model/price-table.js';
import { offeredOptions, type ProductForm } from '../model/product-form.js';
import { useCatalog } from '../state/catalog.js';
import { PriceTableFields } from './price-table-fields.js';

const FORMS = [
  ['amount', 'Amount'],
  ['percent', 'Percent'],
  ['grid', 'Table by size'],
] as const;
const NO_CHARGE = { amount: undefined, per: undefined, percent: undefined, of: undefined, grid: undefined };

export type Occasion = Pick<Surcharge, 'when' | 'from' | 'until'>;

export function OccasionFields({ value, change }: Editing<Occasion>): VNode {
  return (
    <>
      <ConditionField label="Applies when" value={value.when} onChange={(when) => change({ when })} />
      <div class="columns">
        <TypedField
          label="From"
          hint="In your time zone. Empty: from now on."
          notation={INSTANT}
          value={value.from}
          onChange={(from) => change({ from })}
        />
        <TypedField
          label="Until"
          hint="Empty: with no end."
          notation={INSTANT}
          value={value.until}
          onChange={(until) => change({ until })}
        />
      </div>
    </>
  );
}

export function SurchargeFields(
  props: Editing<Surcharge> & { product: ProductForm; currency: string },
): VNode {
  const { value, change, product, currency } = props;
  const index = useCatalog();
  const lines = useMemo(
    () => [
      { id: 'base', name: 'Base price', detail: '' },
      ...product.offers.map(({ group }) => index.entry(anyOptionOf(group))),
      ...offeredOptions(product.offers, index),
    ],
    [product.offers, index],
  );
  const measures = (product.inputs ?? []).filter((input) => input.kind === 'number');
  const greatest = (term: Term): number =>
    measures.find(({ id }) => typeof term === 'object' && 'input' in term && term.input === id)?.max ?? 100;
  const measure = measures[0] ? { input: measures[0].id } : 1;
  const blanks = {
    amount: { amount: 0 },
    percent: { percent: 0 },
    grid: { grid: { by: [measure], upTo: [[greatest(measure)]], amounts: [0] } },
  };
  const form = FORMS.find(([each]) => value[each] !== undefined)?.[0] ?? 'amount';
  return (
    <>
      <TypedField
        label="Name"
        hint="Shoppers see it in the price."
        notation={TEXT}
        value={value.name}
        onChange={(name) => change({ name })}
      />
      <div>
        <Segmented
          label="Kind of surcharge"
          choices={FORMS}
          value={form}
          onChange={(next) => next !== form && change({ ...NO_CHARGE, ...blanks[next] })}
        />
      </div>
      {form === 'amount' && (
        <div class="columns">
          <TypedField
            label={`Amount in ${currency}`}
            hint="Below zero for a discount."
            required
            notation={amountIn(currency)}
            value={value.amount}
            onChange={(amount) => change({ amount })}
          />
          <TermField label="Times" placeholder="1" value={value.per} onChange={(per) => change({ per })} />
        </div>
      )}
      {form === 'percent' && (
        <>
          <TypedField
            label="Percent"
            hint="Below zero for a discount."
            required
            notation={NUMBER}
            value={value.percent}
            onChange={(percent) => change({ percent })}
          />
          <PickField
            label="Taken of"
            none="The base price and all options"
            entries={lines}
            value={value.of}
            onChange={(of) => change({ of })}
          />
        </>
      )}
      {value.grid && (
        <PriceTableFields
          table={value.grid}
          currency={currency}
          greatest={greatest}
          onChange={(grid) => change({ grid })}
        />
      )}
      <OccasionFields value={value} change={change} />
      <TranslationsField nameOnly value={value} change={change} />
    </>
  );
}
