export const WRITABLE_FORMATS = ['json', 'yaml', 'csv', 'xlsx'] as const;
export const FORMATS = [...WRITABLE_FORMATS, 'uvl'] as const;

export type Format = (typeof FORMATS)[number];
export type WritableFormat = (typeof WRITABLE_FORMATS)[number];

const OTHER_ENDINGS = new Map<string, Format>([
  ['yml', 'yaml'],
  ['tsv', 'csv'],
  ['xlsm', 'xlsx'],
]);

/** A file's name without its folder, split at its last dot. */
export function nameParts(file: string): { stem: string; ending: string } {
  const name = file.split(/[\\/]/).at(-1) ?? '';
  const dot = name.lastIndexOf('.');
  return dot > 0 ? { stem: name.slice(0, dot), ending: name.slice(dot + 1) } : { stem: name, ending: '' };
}

export function formatByName(file: string): Format | undefined {
  const ending = nameParts(file).ending.toLowerCase();
  return FORMATS.find((format) => format === ending) ?? OTHER_ENDINGS.get(ending);
}

/** For standard input, and for a file whose name does not tell. */
export function formatByText(text: string): Format {
  if (/^\s*[{[]/.test(text)) return 'json';
  if (/^features\b[^,;\n]*$/m.test(text)) return 'uvl';
  return /^"?(format|groups|rules|products)"?:/m.test(text) ? 'yaml' : 'csv';
}
