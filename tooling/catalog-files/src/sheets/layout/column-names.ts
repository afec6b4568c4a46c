// The names of columns. Those in German, French and Spanish are model-translated.

/** For each column: its title, its other names, and after ";" and ";;" looser names that give way to better ones. */
const NAMES = {
  group:
    'Group, groups, option group; gruppe, optionsgruppe, groupe, grupo, category, section, kategorie, catégorie, categoría, rubrique, sección;; attribute, feature group, type, typ, tipo, family, famille, familia, merkmal, bereich',
  groupId: 'Group ID, group code; gruppen id, id groupe, id grupo',
  groupName: 'Group name; gruppenname, nom du groupe, nombre del grupo, category name',
  groupDescription: 'Group description; gruppenbeschreibung, description du groupe, descripción del grupo',
  groupImage: 'Group image',
  groupMetadata: 'Group metadata',
  min: 'Min, minimum, group min; mínimo, mindestens',
  max: 'Max, maximum, group max; máximo, höchstens, maximal',
  required:
    'Required; mandatory, pflicht, pflichtfeld, erforderlich, obligatoire, requis, obligatorio, requerido',
  multiple: 'Multiple; multi select, multiple choice, mehrfachauswahl, choix multiple, selección múltiple',
  option:
    'Option, options; optionen, opción, opciones, choice, auswahl, choix, ausstattung, equipment, équipement, equipamiento;; value, wert, valeur, valor, item, feature, artikel, article, artículo, variante, ausführung',
  id: 'Option ID, id, code, option code; código, kennung',
  name: 'Name, option name, label; bezeichnung, nom, libellé, désignation, nombre',
  description: 'Description, option description, product description; beschreibung, descripción',
  requires:
    'Requires, require, requirements, needs, depends on; erfordert, benötigt, voraussetzung, nur mit, nécessite, requiert, requiere, only with',
  excludes:
    'Excludes, exclude, exclusions, incompatible with, conflicts with; not with, not compatible with, schließt aus, nicht mit, ausschluss, exclut, incompatible avec, excluye, incompatible con',
  retired: 'Retired, discontinued; eingestellt, ausgelaufen, retiré, descatalogado',
  sku: 'SKU; part number, part no, item number, article number, artikelnummer, art nr, référence, ugs, referencia',
  minQuantity: 'Min quantity, min qty; mindestmenge, quantité min, cantidad mínima',
  maxQuantity: 'Max quantity, max qty; höchstmenge, quantité max, cantidad máxima',
  inStock: 'In stock; stock, inventory, auf lager, lagerbestand, bestand, en stock, existencias',
  leadTimeDays:
    'Lead time (days), lead time; lieferzeit, lieferzeit (tage), délai, délai (jours), plazo, plazo (días), plazo de entrega',
  from: 'From, available from, valid from; verfügbar ab, gültig ab, disponible à partir du, disponible desde',
  until:
    'Until, available until, valid until; verfügbar bis, gültig bis, disponible jusqu’au, disponible hasta',
  image: 'Image; image url, picture, photo, bild, foto, imagen',
  swatch: 'Swatch; hex, farbcode, code couleur, código de color',
  note: 'Note; hinweis, nota',
  metadata: 'Metadata',
  price:
    'Price, prices, option price; unit price, list price, retail price, extra price, price adjustment, upcharge, extra charge, additional cost, extra cost, msrp, rrp, preis, aufpreis, mehrpreis, zuschlag, einzelpreis, listenpreis, verkaufspreis, uvp, prix, prix unitaire, supplément, tarif, precio, precio unitario, recargo, suplemento, pvp, net price, gross price, nettopreis, bruttopreis, preis netto, preis brutto, prix ht, prix ttc, precio neto, precio sin iva, precio con iva;; cost, amount, kosten, betrag, coût, montant, coste, costo, importe',
  unitPrice: 'Price per unit',
  offered: 'Offered; angeboten, proposé, ofrecido',
  default:
    'Default; preselected, vorauswahl, voreinstellung, par défaut, défaut, por defecto, predeterminado',
  when: 'When, shown when; condition, wenn, bedingung, condición',
  product: 'Product, product name; produkt, produit, producto',
  productId: 'Product ID',
  basePrice: 'Base price; grundpreis, basispreis, prix de base, precio base',
  status: 'Status',
  unpriced: 'Unpriced',
  taxIncluded: 'Tax included',
  allowNegative: 'Allow negative',
  rule: 'Rule, rule id; regel, règle, regla',
  message: 'Message; meldung, mensaje',
  formula: 'Formula, assert; formel, formule',
  input: 'Input, input id; eingabe, saisie, entrada',
  kind: 'Kind',
  step: 'Step; schritt, pas, paso',
  unit: 'Unit; einheit, unité, unidad',
  values: 'Values',
  surcharge: 'Surcharge, surcharge id',
  currency: 'Currency; währung, devise, moneda',
  per: 'Per',
  percent: 'Percent; prozent, pourcentage, porcentaje',
  of: 'Of',
  part: 'Part SKU',
  quantity: 'Quantity',
  property: 'Property; eigenschaft, propriété, propiedad',
  trim: 'Trim',
} as const;

export type Field = keyof typeof NAMES;

/** Of several columns for one thing, the one of the lowest rank is read. */
export interface Naming {
  readonly field: Field;
  readonly rank: number;
}

/** Without what differs between two ways to write one header. */
export function squeezed(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\s_.*:?'’()\p{M}-]/gu, '');
}

const BY_NAME = new Map(
  Object.entries(NAMES).flatMap(([field, names]) =>
    names
      .split(/;;?/)
      .flatMap((part, rank) =>
        part.split(',').map((name): [string, Naming] => [squeezed(name), { field: field as Field, rank }]),
      ),
  ),
);

export function fieldNamed(text: string): Naming | undefined {
  return BY_NAME.get(squeezed(text));
}

/** As an export writes it. */
export function titleOf(field: Field): string {
  return NAMES[field].split(/[,;]/)[0] ?? field;
}
