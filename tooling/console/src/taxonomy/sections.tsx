import type { Attribute, Category } from '@configurator/contracts';
import { entriesOf, PickField, SelectField } from '../fields/choices.js';
import { BLANK_KINDS, describeKind, KindFields } from '../fields/kind-fields.js';
import { versionOf } from '../state/documents.js';
import { productsApi } from '../state/products.js';
import type { Section } from './taxonomy-view.js';
import { categoryPath, lineOf } from './taxonomy.js';

export const ATTRIBUTES: Section<Attribute> = {
  noun: 'attribute',
  title: 'Attributes',
  purpose: 'An attribute describes a product, such as its brand or its weight',
  blank: { form: { id: '', name: '', ...BLANK_KINDS.list } },
  get: (attribute) => productsApi().getAttribute({ attribute }).then(versionOf),
  put: (body, options) =>
    productsApi()
      .putAttribute({ attribute: body.id, body, ...options })
      .then(versionOf),
  remove: (attribute, ifMatch) => productsApi().deleteAttribute({ attribute, ifMatch }),
  asFile: (attribute) => ({ attributes: [attribute] }),
  entries: ({ attributes }) =>
    attributes.map((each) => ({ id: each.id, name: each.name, detail: describeKind(each) })),
  fields: ({ form, change }) => <KindFields value={form} replace={change} />,
};

export const CATEGORIES: Section<Category> = {
  noun: 'category',
  title: 'Categories',
  purpose: 'A category sorts products, and says which attributes they have',
  blank: { form: { id: '', name: '' } },
  get: (category) => productsApi().getCategory({ category }).then(versionOf),
  put: (body, options) =>
    productsApi()
      .putCategory({ category: body.id, body, ...options })
      .then(versionOf),
  remove: (category, ifMatch) => productsApi().deleteCategory({ category, ifMatch }),
  asFile: (category) => ({ categories: [category] }),
  entries: (taxonomy) =>
    taxonomy.categories.map(({ id, name, parent }) => ({ id, name, detail: categoryPath(taxonomy, parent) })),
  fields({ form, change }, taxonomy) {
    const parents = taxonomy.categories.filter(({ id }) =>
      lineOf(taxonomy, id).every((above) => above.id !== form.id),
    );
    const attributes = entriesOf(taxonomy.attributes);
    return (
      <>
        <SelectField
          label="Inside"
          choices={[
            ['', 'No other category'],
            ...parents.map(({ id }) => [id, categoryPath(taxonomy, id)] as const),
          ]}
          value={form.parent ?? ''}
          onChange={(id) => change({ parent: id || undefined })}
        />
        <PickField
          label="Attributes that its products must have"
          none="None"
          entries={attributes}
          value={form.required}
          onChange={(required) => change({ required })}
        />
        <PickField
          label="Attributes that they may have"
          none="None"
          entries={attributes}
          value={form.optional}
          onChange={(optional) => change({ optional })}
        />
      </>
    );
  },
};
