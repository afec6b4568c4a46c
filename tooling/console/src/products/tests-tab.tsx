import type { VNode } from 'preact';
import { CheckField } from '../fields/choices.js';
import { type Editing, ItemList, NameAdder } from '../fields/item-list.js';
import { TypedField } from '../fields/typed-input.js';
import { freeId } from '../model/forms.js';
import { formatMoney } from '../model/money.js';
import { amountIn } from '../model/notations.js';
import type { ProductForm } from '../model/product-form.js';
import { useCatalog } from '../state/catalog.js';
import { ConfigurationFields, describeChoices } from './configuration-fields.js';

type Test = NonNullable<ProductForm['tests']>[number];

export function TestsTab({ value: product, change }: Editing<ProductForm>): VNode {
  const index = useCatalog();
  const currencyOf = (test: Test): string | undefined => test.currency ?? product.prices?.[0]?.currency;
  const verdict = (test: Test): string => {
    const currency = currencyOf(test);
    if (!test.valid) return 'Cannot be bought';
    return test.total === undefined || !currency ? 'Can be bought' : formatMoney(test.total, currency);
  };
  return (
    <ItemList
      title="Tests"
      hint="Configurations that should stay as they are. You are told before a change breaks one. The quick way to make one is “Keep as a test” in the preview."
      items={product.tests}
      describe={(test) => [test.id, `${verdict(test)} · ${describeChoices(test, index)}`]}
      onChange={(tests) => change({ tests })}
      adder={(add) => (
        <NameAdder
          label="Name of a new test"
          verb="Add test"
          onAdd={(name) => add({ id: freeId(name, product.tests), selections: [], valid: true })}
        />
      )}
    >
      {(test) => {
        const currency = currencyOf(test.value);
        return (
          <>
            <ConfigurationFields {...test} product={product} />
            <CheckField
              label="A shopper should be able to buy this"
              value={test.value.valid}
              onChange={(valid) => test.change({ valid, total: undefined })}
            />
            {currency && test.value.valid && (
              <TypedField
                label={`Total in ${currency}`}
                placeholder="Any"
                notation={amountIn(currency)}
                value={test.value.total}
                onChange={(total) => test.change({ total })}
              />
            )}
          </>
        );
      }}
    </ItemList>
  );
}
