import { groupOf } from '@configurator/catalog-files/parsing/references.js';
import { counted } from '@configurator/chassis/page/index.js';
import type { Input, PriceList } from '@configurator/contracts';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { CheckField, SelectField } from '../fields/choices.js';
import { type Editing, ItemList } from '../fields/item-list.js';
import { TypedCell } from '../fields/typed-input.js';
import { withEntry } from '../model/forms.js';
import { amountIn } from '../model/notations.js';
import { newPriceList, offeredOptions, type ProductForm } from '../model/product-form.js';
import { Picker } from '../parts/picker.js';
import { useCatalog } from '../state/catalog.js';
import { currencyEntries } from './currency-field.js';
import { OptionPrices } from './option-prices.js';

const TAX = [
  ['', 'Not stated'],
  ['true', 'Prices include tax'],
  ['false', 'Tax is added at checkout'],
] as const;
const UNPRICED = [
  ['unavailable', 'Is not for sale'],
  ['free', 'Is free'],
] as const;

interface AmountRow {
  readonly label: string;
  readonly read: (list: PriceList) => number | undefined;
  readonly write: (list: PriceList, amount?: number) => Partial<PriceList>;
}

const BASE: AmountRow = { label: 'Base price', read: ({ base }) => base, write: (_, base = 0) => ({ base }) };

function rowsFor(input: Input): AmountRow[] {
  const unit =
    input.kind === 'number' ? (input.unit ?? 'unit') : { text: 'character', list: 'value' }[input.kind];
  const held = ({ inputs = {} }: PriceList): Record<string, number> | undefined =>
    Object.hasOwn(inputs, input.id) ? inputs[input.id] : undefined;
  return Object.entries({ amount: 'once', perUnit: `per ${unit}` }).map(([field, words]) => ({
    label: `${input.name}, ${words}`,
    read: (list) => held(list)?.[field],
    write: (list, amount) => ({
      inputs: withEntry(list.inputs, input.id, withEntry(held(list), field, amount)),
    }),
  }));
}

function AmountRows(props: {
  title: string;
  rows: AmountRow[];
  lists: PriceList[];
  onChange: (lists: PriceList[]) => void;
}): VNode {
  const { lists, onChange } = props;
  return (
    <div class="amounts">
      <table>
        <thead>
          <tr>
            <th scope="col">{props.title}</th>
            {lists.map(({ currency }) => (
              <th key={currency} scope="col">
                {currency}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {props.rows.map(({ label, read, write }) => (
            <tr key={label}>
              <th scope="row">{label}</th>
              {lists.map((list, column) => (
                <td key={list.currency}>
                  <TypedCell
                    label={`${label} in ${list.currency}`}
                    notation={amountIn(list.currency)}
                    placeholder="No charge"
                    value={read(list)}
                    onChange={(amount) => onChange(lists.with(column, { ...list, ...write(list, amount) }))}
                  />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function ListSettings({ value, change }: Editing<PriceList>): VNode {
  return (
    <>
      <div class="columns">
        <SelectField
          label="Tax"
          choices={TAX}
          value={value.taxIncluded === undefined ? '' : `${value.taxIncluded}`}
          onChange={(said) => change({ taxIncluded: said === '' ? undefined : said === 'true' })}
        />
        <SelectField
          label="An option without a price"
          hint="A group with no prices at all is free."
          choices={UNPRICED}
          value={value.unpriced ?? 'free'}
          onChange={(unpriced) => change({ unpriced })}
        />
      </div>
      <CheckField
        label="A total below zero may be ordered"
        value={value.allowNegative}
        onChange={(on) => change({ allowNegative: on || undefined })}
      />
    </>
  );
}

function describeList({ currency, taxIncluded, unpriced, surcharges = [] }: PriceList): [string, string] {
  const tax = TAX.find(([said]) => said === String(taxIncluded))?.[1] ?? 'Tax not stated';
  const empty = unpriced === 'unavailable' ? 'No price, no sale' : 'No price means free';
  return [currency, `${tax} · ${empty} · ${counted(surcharges.length, 'surcharge')}`];
}

export function PricesTab({
  value: { offers, inputs = [], prices: lists = [] },
  change,
}: Editing<ProductForm>): VNode {
  const index = useCatalog();
  const offered = useMemo(() => offeredOptions(offers, index), [offers, index]);
  const priced = useMemo(
    () => new Set(lists.flatMap(({ options = {} }) => Object.keys(options).map(groupOf))),
    [lists],
  );
  const blank = (list: PriceList, option: string): string =>
    list.unpriced === 'unavailable' && priced.has(groupOf(option)) ? 'Not for sale' : 'Free';
  const write = (prices?: PriceList[]): void => change({ prices });
  return (
    <>
      {lists.length > 0 && (
        <section class="items" aria-label="Prices">
          <header>
            <h2>Prices</h2>
            <p class="muted small">
              Each option adds its price to the base price; write 0 for free. From a spreadsheet, paste a
              block of amounts into a cell, or rows that start with an option’s name, id or SKU.
            </p>
          </header>
          <AmountRows title="Product" rows={[BASE]} lists={lists} onChange={write} />
          {offered.length > 0 && (
            <OptionPrices offered={offered} lists={lists} blank={blank} onChange={write} />
          )}
          {inputs.length > 0 && (
            <AmountRows title="Input" rows={inputs.flatMap(rowsFor)} lists={lists} onChange={write} />
          )}
        </section>
      )}
      <ItemList
        title="Currencies"
        hint="Shoppers see the first, unless your shop asks for another."
        items={lists}
        describe={describeList}
        onChange={write}
        adder={(add) => (
          <Picker
            label="Add a currency"
            entries={currencyEntries}
            without={lists.map(({ currency }) => currency)}
            onPick={(currency) => add(newPriceList(currency, lists[0]))}
          />
        )}
      >
        {(list) => <ListSettings {...list} />}
      </ItemList>
    </>
  );
}
