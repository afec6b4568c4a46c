// WooCommerce's product CSV. A variation names its parent by SKU or as `id:44`. Headers follow the shop's language.
import { fail, quoted } from '../../parsing/faults.js';
import { folded } from '../../parsing/names.js';
import type { Row } from '../cells/row.js';
import { groupedBy } from '../read/fields.js';
import type { Axis, ListedVariant, Listing } from './listing.js';
import type { ShopSheet } from './shop-sheet.js';

const TYPE = 'Type|Typ|Tipo';
const SKU = 'SKU|Artikelnummer|UGS';
const NAME = 'Name|Nom|Nombre';
const PUBLISHED = 'Published|Veröffentlicht|Publié|Publicado';
const PARENT = 'Parent|Übergeordnetes Produkt|Superior';
const IMAGES = 'Images|Bilder|Imágenes';
const IN_STOCK = 'In stock?|Vorrätig?|En stock ?|¿En inventario?|¿Existencias?|¿En stock?';
const BARCODE =
  'GTIN, UPC, EAN, or ISBN|GTIN, UPC, EAN oder ISBN|GTIN, UPC, EAN ou ISBN|GTIN, UPC, EAN o ISBN';
const PRICE = 'Regular price|Regulärer Preis|Tarif régulier|Precio normal';
const SALE = 'Sale price|Angebotspreis|Tarif promo|Precio rebajado';
const SALE_FROM =
  'Date sale price starts|Datum, an dem Angebotspreis beginnt|Date de début de promo|Día en que empieza el precio rebajado';
const SALE_UNTIL =
  'Date sale price ends|Datum, an dem Angebotspreis endet|Date de fin de promo|Día en que termina el precio rebajado';
const ATTRIBUTE = {
  name: 'Attribute # name|Attribut # Name|Nom de l’attribut #|Nombre del atributo #',
  values: 'Attribute # value(s)|Attribut # Wert(e)|Valeur(s) de l’attribut #|Valor(es) del atributo #',
  preset: 'Attribute # default|Attribut # Standard|Attribut # par défaut|Atributo # por defecto',
};

export function isWooCommerce(sheet: ShopSheet): boolean {
  return sheet.has(TYPE) && sheet.has(NAME) && sheet.has(PRICE);
}

/** A comma within a value has a backslash before it. */
function itemsOf(text: string): string[] {
  return text
    .split(/(?<!\\),/)
    .map((item) => item.replaceAll('\\,', ',').trim())
    .filter(Boolean);
}

function attributesIn(sheet: ShopSheet, row: Row): Required<Axis>[] {
  const attributes: Required<Axis>[] = [];
  for (let number = 1; sheet.has(ATTRIBUTE.name.replaceAll('#', String(number))); number++) {
    const [name = '', values = '', preset = ''] = Object.values(ATTRIBUTE).map((names) =>
      sheet.text(row, names.replaceAll('#', String(number))),
    );
    if (name !== '') attributes.push({ name, values: itemsOf(values), preset });
  }
  return attributes;
}

function variantOf(sheet: ShopSheet, row: Row, values: readonly string[]): ListedVariant | [] {
  const [regular, reduced] = [sheet.amount(row, PRICE), sheet.amount(row, SALE)];
  const period = sheet.period(row, SALE_FROM, SALE_UNTIL);
  const stock = sheet.text(row, IN_STOCK);
  const amount = regular ?? reduced;
  if (amount === undefined) {
    sheet.omit(
      'What has no price cannot be bought in the shop, and was left out',
      sheet.text(row, NAME),
      row,
    );
    return [];
  }
  return {
    row,
    values,
    amount,
    sale: reduced !== undefined && reduced < amount ? { amount: reduced, ...period } : undefined,
    sku: sheet.code(row, SKU),
    barcode: sheet.code(row, BARCODE),
    image: values.length > 0 ? sheet.image(itemsOf(sheet.text(row, IMAGES))[0] ?? '', row) : undefined,
    inStock: stock === '' ? undefined : !/^(0|no|false)$/i.test(stock),
  };
}

function variationsOf(sheet: ShopSheet, rows: readonly Row[], axes: readonly Axis[]): ListedVariant[] {
  return rows.flatMap((row) => {
    const own = new Map(
      attributesIn(sheet, row).map(({ name, values }) => [folded(name), values.join(', ')]),
    );
    if (sheet.text(row, 'Description|Beschreibung|Descripción') !== '')
      sheet.omit('Descriptions of single variations were left out', sheet.text(row, NAME), row);
    if (sheet.text(row, PUBLISHED) !== '0')
      return variantOf(
        sheet,
        row,
        axes.map(({ name }) => own.get(folded(name)) ?? ''),
      );
    sheet.omit('Variations that are switched off were left out', sheet.text(row, NAME), row);
    return [];
  });
}

function listingOf(sheet: ShopSheet, row: Row, variations: readonly Row[] | undefined): Listing {
  const [id, sku] = [sheet.text(row, 'ID'), sheet.code(row, SKU)];
  const name = sheet.text(row, NAME) || (sku ?? id);
  const varied = new Map(
    variations?.flatMap((each) => attributesIn(sheet, each)).map((each) => [folded(each.name), each.name]),
  );
  const attributes = attributesIn(sheet, row);
  const axes = [...varied].map(
    ([key, own]): Axis => attributes.find((each) => folded(each.name) === key) ?? { name: own },
  );
  if (attributes.some((each) => !axes.includes(each)))
    sheet.omit('Attributes that make no variations were left out of', name, row);
  const variants = variations ? variationsOf(sheet, variations, axes) : [variantOf(sheet, row, [])].flat();
  const [image = '', ...gallery] = itemsOf(sheet.text(row, IMAGES));
  if (gallery.some((each) => !variants.some((variant) => variant.image === each)))
    sheet.omit('A product has one image, so the others were left out of', name, row);
  const texts = [
    'Short description|Kurzbeschreibung|Description courte|Descripción corta',
    'Description|Beschreibung|Descripción',
  ];
  const published = sheet.text(row, PUBLISHED);
  return {
    row,
    key: sku ?? `${name} ${id}`,
    name,
    description: sheet.prose(
      texts
        .map((names) => sheet.text(row, names))
        .join('\n')
        .replaceAll('\\n', '\n'),
      name,
      row,
    ),
    image: sheet.image(image, row),
    isDraft: published === '' ? undefined : !/^(1|true)$/i.test(published),
    axes,
    variants,
  };
}

export function readWooCommerce(sheet: ShopSheet): Listing[] {
  const is = (row: Row, type: RegExp): boolean => type.test(sheet.text(row, TYPE));
  const variations = groupedBy(
    sheet.rows.filter((row) => is(row, /variation/i)),
    (row) => sheet.code(row, PARENT) ?? '',
  );
  const listings = sheet.rows.flatMap((row) => {
    if (is(row, /variation/i)) return [];
    if (is(row, /variable/i)) {
      const keys = [`id:${sheet.text(row, 'ID')}`, sheet.code(row, SKU), sheet.text(row, 'ID')].filter(
        (key): key is string => Boolean(key),
      );
      const own = keys.flatMap((key) => variations.get(key) ?? []);
      for (const key of keys) variations.delete(key);
      return listingOf(sheet, row, [...new Set(own)]);
    }
    if (is(row, /simple|^$|^(virtual|downloadable)/i)) return listingOf(sheet, row, undefined);
    sheet.omit('Products that are neither simple nor variable were left out', sheet.text(row, NAME), row);
    return [];
  });
  for (const [parent, [row]] of variations)
    sheet.context.remarks.attempt(() =>
      fail(
        row?.place(sheet.column(PARENT)) ?? {},
        `The parent ${quoted(parent)} of this variation is not in the file. Export the two together.`,
      ),
    );
  return listings;
}
