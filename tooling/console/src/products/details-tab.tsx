import type { VNode } from 'preact';
import { SelectField } from '../fields/choices.js';
import type { Editing } from '../fields/item-list.js';
import { ValuesFields } from '../fields/value-fields.js';
import { WordingFields } from '../fields/wording-fields.js';
import type { ProductForm } from '../model/product-form.js';
import { Loaded } from '../parts/panel.js';
import { attributesFor, categoryPath, type Taxonomy, useTaxonomy } from '../taxonomy/taxonomy.js';

const STATUSES = [
  ['draft', 'Draft: only you see it'],
  ['active', 'Active: shoppers can buy it'],
] as const;

function Classification({ value, change, taxonomy }: Editing<ProductForm> & { taxonomy: Taxonomy }): VNode {
  const { categories } = taxonomy;
  const leaves = categories.filter(({ id }) => !categories.some(({ parent }) => parent === id));
  return (
    <>
      {categories.length > 0 && (
        <SelectField
          label="Category"
          hint="It decides which attributes describe the product."
          choices={[['', 'None'], ...leaves.map(({ id }) => [id, categoryPath(taxonomy, id)] as const)]}
          value={value.category ?? ''}
          onChange={(id) => change({ category: id || undefined })}
        />
      )}
      <ValuesFields
        of={attributesFor(taxonomy, value.category, value.attributes)}
        values={value.attributes}
        onChange={(attributes) => change({ attributes })}
      />
    </>
  );
}

export function DetailsTab({ value, change }: Editing<ProductForm>): VNode {
  const taxonomy = useTaxonomy();
  return (
    <>
      <WordingFields value={value} change={change}>
        <SelectField
          label="Status"
          choices={STATUSES}
          value={value.status ?? 'active'}
          onChange={(status) => change({ status })}
        />
      </WordingFields>
      <Loaded from={taxonomy}>
        {(loaded) => <Classification value={value} change={change} taxonomy={loaded} />}
      </Loaded>
    </>
  );
}
