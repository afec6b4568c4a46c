import type { CatalogFileInput } from '@configurator/contracts/client';
import { parseCatalogYaml } from './catalog-yaml.js';

const PRODUCT_SECTIONS = ['products', 'variants', 'categories', 'attributes'];

/** JSON.parse alone would let the last of two equal keys win. */
function parseJson(text: string): unknown {
  const value: unknown = JSON.parse(text);
  const open: Set<unknown>[] = [];
  for (const { 0: token, 1: key = '', 2: colon, index } of text.matchAll(
    /[{}]|("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?/g,
  )) {
    if (token === '{') open.push(new Set());
    else if (token === '}') open.pop();
    else if (colon) {
      const name: unknown = JSON.parse(key);
      if (open.at(-1)?.has(name))
        throw new Error(`The key ${key} is given twice, at line ${text.slice(0, index).split('\n').length}.`);
      open.at(-1)?.add(name);
    }
  }
  return value;
}

const PARSERS = new Map([
  ['json', parseJson],
  ['yaml', parseCatalogYaml],
  ['yml', parseCatalogYaml],
]);

function decode(bytes: Uint8Array): string {
  const encoding = { 0xff: 'utf-16le', 0xfe: 'utf-16be' }[bytes[0] ?? 0] ?? 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new Error('It is not UTF-8. Save it as UTF-8, or use the configurator command.', { cause });
  }
}

function parse(name: string, bytes: Uint8Array): object {
  const parser = PARSERS.get(name.toLowerCase().split('.').at(-1) ?? '');
  if (!parser)
    throw new Error(
      `The console takes JSON and YAML. For CSV, Excel and UVL, run: configurator import ${name}`,
    );
  const text = decode(bytes);
  if (text.trim() === '') throw new Error('It is empty.');
  const value = parser(text);
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) return value;
  throw new Error('It holds no catalog, which starts with "format" and "groups".');
}

/** The part of a file that is for the options service, which checks it, and the sections that are not. */
export function readCatalogFile(
  name: string,
  bytes: Uint8Array,
): { catalog: CatalogFileInput; leftOut: string[] } {
  try {
    const sections = new Map<string, unknown>(Object.entries(parse(name, bytes)));
    const leftOut = PRODUCT_SECTIONS.filter((section) => [sections.get(section) ?? []].flat().length > 0);
    for (const section of PRODUCT_SECTIONS) sections.delete(section);
    return { catalog: Object.fromEntries(sections) as CatalogFileInput, leftOut };
  } catch (cause) {
    throw new Error(`${name} cannot be read. ${(cause as Error).message}`, { cause });
  }
}
