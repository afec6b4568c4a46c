import { LIMITS } from '@configurator/shared-kernel';
import { parseDocument, visit } from 'yaml';

/** A scalar without quotes, whose meaning depends on where it stands. */
class Bare {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

type Path = readonly (string | number)[];

/** A formula takes two steps of a path for each of its levels. */
const MOST_LEVELS = 4 * LIMITS.expressionDepth;
const NUMBER = /^[-+]?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?$/;
const NUMBER_FIELDS: Path = ['format', 'min', 'max'];

/** Text, unless a catalog has something else there: the ids `007`, `no` and `null` stay as written. */
function meaningOf(text: string, path: Path, hasOption: (path: Path, id: string) => boolean): unknown {
  const field = path.at(-1) ?? '';
  if (text === '' || text === '~') return undefined;
  if (NUMBER_FIELDS.includes(field) && NUMBER.test(text)) return Number(text);
  if (field === 'retired' && /^(true|yes|on|false|no|off)$/i.test(text)) return /^(true|yes|on)$/i.test(text);
  if (!/^(null|Null|NULL)$/.test(text)) return text;
  if (path[2] !== 'table' || path[3] === 'groups')
    return typeof field === 'number' || field === 'id' || field === 'name' ? text : undefined;
  if (hasOption(path, text))
    throw new Error(
      `In a table, write "${text}" in quotes for the option of that id, or ~ for nothing selected.`,
    );
  return null;
}

function settle(value: unknown, path: Path, read: (text: string, path: Path) => unknown): unknown {
  if (path.length > MOST_LEVELS) throw new Error('It nests too deeply, or an alias refers to itself.');
  if (value instanceof Bare) return read(value.text, path);
  if (Array.isArray(value)) return value.map((item, index) => settle(item, [...path, index], read) ?? null);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, settle(item, [...path, key], read)]),
  );
}

/** As much of a catalog's shape as is needed to find the group of a table's column. */
interface Outline {
  readonly groups?: { id?: string; options?: { id?: string }[] }[];
  readonly rules?: { table?: { groups?: string[] } }[];
}

export function parseCatalogYaml(text: string): unknown {
  const document = parseDocument(text, { schema: 'failsafe', merge: true });
  const [error] = [
    ...document.errors,
    ...document.warnings.filter(({ code }) => code === 'TAG_RESOLVE_FAILED'),
  ];
  if (error) throw new Error(error.message.replace(/:\n.*/s, '.'));
  const maxAliasCount = 100_000;
  const { groups, rules } = (document.toJS({ maxAliasCount }) ?? {}) as Outline;
  const hasOption = ([, rule, , , , column]: Path, option: string): boolean => {
    const group = rules?.[Number(rule)]?.table?.groups?.[Number(column)];
    return groups?.find(({ id }) => id === group)?.options?.some(({ id }) => id === option) ?? false;
  };
  visit(document, {
    Scalar(role, node) {
      if (role !== 'key' && node.type === 'PLAIN' && !node.tag) node.value = new Bare(String(node.value));
    },
  });
  return settle(document.toJS({ maxAliasCount }), [], (bare, path) => meaningOf(bare, path, hasOption));
}
