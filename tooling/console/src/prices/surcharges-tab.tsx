import { termText } from '@configurator/catalog-files/formulas/term-text.js';
import { counted, Empty, Segmented } from '@configurator/chassis/page/index.js';
import type { PriceList, Term } from '@configurator/contracts';
import { decodeTerm } from '@configurator/contracts/convert';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { conditionInWords } from '../fields/formula-fields.js';
import { type Editing, ItemList, NameAdder } from '../fields/item-list.js';
import type { CatalogIndex } from '../model/catalog-index.js';
import { freeId } from '../model/forms.js';
import { formatMoney } from '../model/money.js';
import type { Surcharge } from '../model/price-table.js';
import { offeredOptions, type ProductForm } from '../model/product-form.js';
import { describeAvailability } from '../model/words.js';
import { useCatalog } from '../state/catalog.js';
import { OptionPrices } from './option-prices.js';
import { type Occasion, OccasionFields, SurchargeFields } from './surcharge-fields.js';

function describeCharge({ amount = 0, per, percent, grid }: Surcharge, currency: string): string {
  const text = (term: Term): string => termText(decodeTerm(term));
  if (grid) return `Table by ${grid.by.map(text).join(' and ')}`;
  if (percent !== undefined) return `${percent}%`;
  return formatMoney(amount, currency) + (per === undefined ? '' : ` × (${text(per)})`);
}

function withOccasion(what: string, occasion: Occasion, index: CatalogIndex): string {
  const when = occasion.when === undefined ? [] : [`when ${conditionInWords(occasion.when, index)}`];
  return [what, ...when, ...describeAvailability(occasion)].join(' · ');
}

function Charges({ value: list, change, product }: Editing<PriceList> & { product: ProductForm }): VNode {
  const index = useCatalog();
  const offered = useMemo(() => offeredOptions(product.offers, index), [product.offers, index]);
  const { currency, surcharges, overrides } = list;
  const usual = (option: string): string => {
    const amount = list.options?.[option];
    return amount === undefined ? 'As usual' : `Usually ${formatMoney(amount, currency)}`;
  };
  return (
    <>
      <ItemList
        title="Surcharges and discounts"
        hint="Each is a line of its own in the price: a charge by area, a fee, or a sale between two dates."
        items={surcharges}
        describe={(each) => [each.name ?? each.id, withOccasion(describeCharge(each, currency), each, index)]}
        onChange={(next) => change({ surcharges: next })}
        adder={(add) => (
          <NameAdder
            label="Name of a new surcharge"
            verb="Add surcharge"
            onAdd={(name) => add({ id: freeId(name, surcharges), name, amount: 0 })}
          />
        )}
      >
        {(surcharge) => <SurchargeFields {...surcharge} product={product} currency={currency} />}
      </ItemList>
      <ItemList
        title="Special prices"
        hint="They replace an option’s price, as in a package or from a quantity. The first that applies wins."
        items={overrides}
        describe={(each) => [
          each.id,
          withOccasion(counted(Object.keys(each.options).length, 'price'), each, index),
        ]}
        onChange={(next) => change({ overrides: next })}
        adder={(add) => (
          <NameAdder
            label="Name of a new special price"
            verb="Add special price"
            onAdd={(name) => add({ id: freeId(name, overrides), options: {} })}
          />
        )}
      >
        {(override) => (
          <>
            <OccasionFields {...override} />
            <OptionPrices
              offered={offered}
              lists={[{ currency, options: override.value.options }]}
              blank={(_, option) => usual(option)}
              onChange={([changed]) => override.change({ options: changed?.options ?? {} })}
            />
          </>
        )}
      </ItemList>
    </>
  );
}

export function SurchargesTab({ value: product, change }: Editing<ProductForm>): VNode {
  const lists = product.prices ?? [];
  const [wanted, setWanted] = useState<string>();
  const position = Math.max(
    0,
    lists.findIndex(({ currency }) => currency === wanted),
  );
  const list = lists[position];
  if (!list) return <Empty title="Add a currency under Prices first" />;
  const write = (fields: Partial<PriceList>): void =>
    change({ prices: lists.with(position, { ...list, ...fields }) });
  return (
    <>
      {lists.length > 1 && (
        <div class="row">
          <Segmented
            label="Currency"
            choices={lists.map(({ currency }) => [currency, currency])}
            value={list.currency}
            onChange={setWanted}
          />
          <span class="muted small">Each currency has its own.</span>
        </div>
      )}
      <Charges key={list.currency} value={list} change={write} product={product} />
    </>
  );
}
