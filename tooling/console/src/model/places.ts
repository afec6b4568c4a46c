const LISTS = new Map([
  ['offers', 'Choice'],
  ['inputs', 'Input'],
  ['rules', 'Rule'],
  ['prices', 'Prices in'],
  ['surcharges', 'surcharge'],
  ['overrides', 'special price'],
  ['steps', 'Step'],
  ['layers', 'Layer'],
  ['parts', 'Part'],
  ['tests', 'Test'],
  ['values', 'value'],
]);

function partOf(whole: unknown, key: string): unknown {
  return typeof whole === 'object' && whole !== null ? (whole as Record<string, unknown>)[key] : undefined;
}

/** Leads in a fault's message with where its JSON Pointer points, as in `Prices in “EUR”, surcharge “Delivery”: `. */
export function placeInWords(file: object, pointer: string): string {
  const words: string[] = [];
  let part: unknown = file;
  let list: string | undefined;
  for (const key of pointer.split('/').slice(1)) {
    const isItem = Array.isArray(part);
    part = partOf(part, key);
    if (isItem && list) {
      const name = ['name', 'id', 'group', 'currency', 'sku']
        .map((field) => partOf(part, field))
        .find((text) => typeof text === 'string');
      words.push(`${list} ${name ? `“${name}”` : Number(key) + 1}`);
    }
    list = LISTS.get(key);
  }
  return words.length > 0 ? `${words.join(', ')}: ` : '';
}
