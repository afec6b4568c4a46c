import type { Variant } from '@configurator/contracts';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { PickField } from '../fields/choices.js';
import type { Editing } from '../fields/item-list.js';
import { TypedField } from '../fields/typed-input.js';
import { ValuesFields } from '../fields/value-fields.js';
import type { CatalogIndex } from '../model/catalog-index.js';
import { withEntry } from '../model/forms.js';
import { NUMBER } from '../model/notations.js';
import { offeredOptions, type ProductForm } from '../model/product-form.js';
import { useCatalog } from '../state/catalog.js';

export type Choices = Pick<Variant, 'selections' | 'quantities' | 'inputs'>;

export function describeChoices({ selections, inputs = {} }: Choices, index: CatalogIndex): string {
  const typed = Object.entries(inputs).map(([id, value]) => `${id} ${String(value)}`);
  return [...selections.map((id) => index.entry(id).name), ...typed].join(', ');
}

/** The options, quantities and inputs of a variant or a test. */
export function ConfigurationFields({
  value,
  change,
  product,
}: Editing<Choices> & { product: ProductForm }): VNode {
  const index = useCatalog();
  const offered = useMemo(() => offeredOptions(product.offers, index), [product.offers, index]);
  const countable = value.selections.filter((id) => index.options.get(id)?.quantity);
  const select = (selections: string[] = []): void => {
    const kept = Object.entries(value.quantities ?? {}).filter(([id]) => selections.includes(id));
    change({ selections, quantities: kept.length > 0 ? Object.fromEntries(kept) : undefined });
  };
  return (
    <>
      <PickField label="Options" none="None" entries={offered} value={value.selections} onChange={select} />
      {countable.map((id) => (
        <TypedField
          key={id}
          label={`Quantity of ${index.entry(id).name}`}
          notation={NUMBER}
          value={value.quantities?.[id]}
          onChange={(units) => change({ quantities: withEntry(value.quantities, id, units) })}
        />
      ))}
      <ValuesFields of={product.inputs} values={value.inputs} onChange={(inputs) => change({ inputs })} />
    </>
  );
}
