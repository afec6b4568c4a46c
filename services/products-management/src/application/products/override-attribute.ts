import { link, unlink, type VariantIdentity, type VariantView } from '../../domain/products/variant.js';
import type { AttributeIdentity } from '../../domain/taxonomy/definitions.js';
import type { Value } from '../../domain/values/value.js';
import { demand } from './lookup.js';
import type { Editing } from './product-editor.js';
import type { Saved } from './put-entry.js';
import { putVariant } from './put-variant.js';
import { readVariant } from './read-variant.js';

/** Without a value, the variant follows its product again. */
export async function overrideAttribute(
  editing: Editing,
  identity: VariantIdentity,
  attribute: AttributeIdentity,
  value?: Value,
): Promise<Saved<VariantView>> {
  const { attributes, ...variant } = (await readVariant(editing.writer, identity)).value;
  await demand(editing.writer, 'attribute', attribute);
  const changed = value === undefined ? link(variant, attribute) : unlink(variant, attribute, value);
  return putVariant(editing, changed, false);
}
