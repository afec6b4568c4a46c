import { counted, Icon } from '@configurator/chassis/page/index.js';
import type { Offer } from '@configurator/contracts';
import { anyOptionOf, optionReference } from '@configurator/catalog-files/parsing/references.js';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { entriesOf, PickField } from '../fields/choices.js';
import { ConditionField, conditionInWords } from '../fields/formula-fields.js';
import { type Editing, ItemList } from '../fields/item-list.js';
import { TypedField } from '../fields/typed-input.js';
import type { CatalogIndex } from '../model/catalog-index.js';
import { NUMBER } from '../model/notations.js';
import type { ProductForm } from '../model/product-form.js';
import { describeBounds } from '../model/words.js';
import { Picker } from '../parts/picker.js';
import { addressOf, NEW } from '../state/address.js';
import { useCatalog } from '../state/catalog.js';

function namesOf(group: string, options: readonly string[], index: CatalogIndex): string {
  return options.map((option) => index.entry(optionReference(group, option)).name).join(', ');
}

function describeOffer(offer: Offer, index: CatalogIndex): [string, string] {
  const group = index.group(offer.group);
  if (!group) return [offer.group, 'This group no longer exists'];
  const facts = [
    counted((offer.options ?? group.options).length, 'option'),
    describeBounds({ min: offer.min ?? group.min, max: offer.max ?? group.max }),
    offer.default && `${namesOf(group.id, offer.default, index)} by default`,
    offer.when && `when ${conditionInWords(offer.when, index)}`,
  ];
  return [group.name, facts.filter(Boolean).join(' · ')];
}

function OfferFields({ value, change }: Editing<Offer>): VNode {
  const index = useCatalog();
  const group = index.group(value.group);
  const all = useMemo(() => entriesOf(group?.options), [group]);
  const offered = useMemo(() => {
    const only = value.options && new Set(value.options);
    return only ? all.filter(({ id }) => only.has(id)) : all;
  }, [all, value.options]);
  return (
    <>
      <PickField
        label="Options on offer"
        none="All that the group has"
        entries={all}
        value={value.options}
        onChange={(options) => change({ options })}
      />
      <PickField
        label="Default"
        none="None: the shopper decides"
        entries={offered}
        value={value.default}
        onChange={(ids) => change({ default: ids })}
      />
      <div class="columns">
        <TypedField
          label="Choose at least"
          placeholder={`${group?.min}, as in the group`}
          notation={NUMBER}
          value={value.min}
          onChange={(min) => change({ min })}
        />
        <TypedField
          label="Choose at most"
          placeholder={`${group?.max}, as in the group`}
          notation={NUMBER}
          value={value.max}
          onChange={(max) => change({ max })}
        />
      </div>
      <ConditionField label="Offered when" value={value.when} onChange={(when) => change({ when })} />
      <ItemList
        title="Defaults that depend on other choices"
        items={value.defaultWhen}
        describe={(entry) => [
          namesOf(value.group, entry.default, index) || 'No default',
          `when ${conditionInWords(entry.when, index)}`,
        ]}
        onChange={(defaultWhen) => change({ defaultWhen })}
        adder={(add) => (
          <Picker
            label="When the shopper chooses"
            entries={() =>
              [...index.optionEntries, ...index.wildcardEntries].filter(
                ({ id }) => id !== anyOptionOf(value.group),
              )
            }
            onPick={(when) => add({ when, default: [] })}
          />
        )}
      >
        {(entry) => (
          <>
            <ConditionField
              label="When"
              required
              value={entry.value.when}
              onChange={(when) => entry.change({ when })}
            />
            <PickField
              label="Default then"
              none="None"
              entries={offered}
              value={entry.value.default}
              onChange={(ids = []) => entry.change({ default: ids })}
            />
          </>
        )}
      </ItemList>
    </>
  );
}

export function ChoicesTab({ value: { offers }, change }: Editing<ProductForm>): VNode {
  const index = useCatalog();
  return (
    <ItemList
      title="Choices"
      hint="The groups of options that this product offers, in the order that shoppers see."
      items={offers}
      describe={(offer) => describeOffer(offer, index)}
      onChange={(next = []) => change({ offers: next })}
      adder={(add) => (
        <>
          <Picker
            label="Offer a group"
            entries={() => index.groupEntries}
            without={offers.map(({ group }) => group)}
            onPick={(group) => add({ group })}
          />
          <a class="button quiet" href={addressOf(NEW)}>
            <Icon name="plus" /> New group
          </a>
        </>
      )}
    >
      {(offer) => <OfferFields {...offer} />}
    </ItemList>
  );
}
