import type { Option } from '@configurator/contracts';
import { type PropertyType, type PropertyValue, typeOfProperty } from '@configurator/shared-kernel';

/** A list has a text on each line. */
export interface PropertyRow {
  readonly name: string;
  readonly type: PropertyType;
  readonly text: string;
}

/** What an option has beside its names, as text. */
export interface OptionFields {
  readonly properties: readonly PropertyRow[];
  readonly least: string;
  readonly most: string;
  readonly sku: string;
  readonly image: string;
  readonly swatch: string;
  readonly note: string;
}

type Sent = Pick<Option, 'properties' | 'quantity' | 'sku' | 'image' | 'swatch' | 'note'>;

export function optionFieldsOf({
  properties = {},
  quantity,
  sku = '',
  image = '',
  swatch = '',
  note = '',
}: Sent): OptionFields {
  const rows = Object.entries(properties).map(([name, value]) => ({
    name,
    type: typeOfProperty(value),
    text: [value].flat().join('\n'),
  }));
  return {
    properties: rows,
    least: String(quantity?.min ?? ''),
    most: String(quantity?.max ?? ''),
    sku,
    image,
    swatch,
    note,
  };
}

function valueOf({ name, type, text }: PropertyRow): PropertyValue {
  if (type === 'text') return text;
  if (type === 'list')
    return text
      .split('\n')
      .map((line) => line.trim())
      .filter(Boolean);
  if (/^-?\d+(\.\d+)?(e[+-]?\d+)?$/.test(text.trim())) return Number(text);
  throw new Error(`The property "${name}" needs a plain number, such as 12.5.`);
}

/** Every field, undefined where it is blank. Throws, in words for the person at the form, if one makes no sense. */
export function optionFieldsToSend({
  properties,
  least,
  most,
  sku,
  image,
  swatch,
  note,
}: OptionFields): Sent {
  const given = properties.filter(({ text }) => text.trim() !== '');
  const twice = given.find(({ name }, index) => given.findIndex((row) => row.name === name) < index);
  if (twice) throw new Error(`The property "${twice.name}" is there twice.`);
  if (least !== '' && most === '') throw new Error('Say how many units a shopper may take at most.');
  return {
    properties:
      given.length > 0 ? Object.fromEntries(given.map((row) => [row.name, valueOf(row)])) : undefined,
    quantity: most === '' ? undefined : { min: Number(least || 1), max: Number(most) },
    sku: sku.trim() || undefined,
    image: image.trim() || undefined,
    swatch: swatch.trim() || undefined,
    note: note || undefined,
  };
}
