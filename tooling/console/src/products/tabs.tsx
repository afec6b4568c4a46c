import type { VNode } from 'preact';
import type { Editing } from '../fields/item-list.js';
import type { ProductForm } from '../model/product-form.js';
import { type Summary } from '../parts/editor-form.js';
import { summarizeFields } from '../model/forms.js';
import { PricesTab } from '../prices/prices-tab.js';
import { SurchargesTab } from '../prices/surcharges-tab.js';
import { productAddress } from '../state/address.js';
import { ChoicesTab } from './choices-tab.js';
import { DetailsTab } from './details-tab.js';
import { InputsTab, PartsTab, PictureTab, RulesTab, StepsTab } from './list-tabs.js';
import { TestsTab } from './tests-tab.js';

interface Tab {
  readonly id: string;
  readonly name: string;
  /** Absent for a tab that is no part of the product's form. */
  readonly Fields?: (product: Editing<ProductForm>) => VNode;
}

export const TABS: readonly Tab[] = [
  { id: 'details', name: 'Details', Fields: DetailsTab },
  { id: 'choices', name: 'Choices', Fields: ChoicesTab },
  { id: 'inputs', name: 'Inputs', Fields: InputsTab },
  { id: 'rules', name: 'Rules', Fields: RulesTab },
  { id: 'prices', name: 'Prices', Fields: PricesTab },
  { id: 'surcharges', name: 'Surcharges', Fields: SurchargesTab },
  { id: 'steps', name: 'Steps', Fields: StepsTab },
  { id: 'picture', name: 'Picture', Fields: PictureTab },
  { id: 'parts', name: 'Parts', Fields: PartsTab },
  { id: 'variants', name: 'Variants' },
  { id: 'tests', name: 'Tests', Fields: TestsTab },
  { id: 'history', name: 'History' },
];

export const summarizeProduct: Summary<ProductForm> = (form) => ({
  ...summarizeFields(form),
  offers: ['Choices', form.offers.map(({ group }) => group).join(', ')],
  prices: [
    'Prices',
    'Changed; the History tab has the amounts. If you changed prices too, yours replace them.',
  ],
});

export function Tabs({ product, current }: { product: string; current: string }): VNode {
  const stayIfUnreadable = (event: Event): void => {
    if (document.querySelector<HTMLFormElement>('.product-form form')?.reportValidity() === false)
      event.preventDefault();
  };
  return (
    <nav class="tabs" aria-label="Parts of the product">
      {TABS.map(({ id, name }) => (
        <a
          key={id}
          href={productAddress(product, id)}
          aria-current={id === current ? 'page' : undefined}
          onClick={stayIfUnreadable}
        >
          {name}
        </a>
      ))}
    </nav>
  );
}
