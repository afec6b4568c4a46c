// The largest wrong bodies of a route, found from its schema alone, so that a new list is tried unasked.
import { gzipSync } from 'node:zlib';
import { type BodyLimits, bodyLimitsOf, type Route } from '@configurator/contracts';
import { z } from 'zod';

type Schema = z.core.JSONSchema.JSONSchema;

/** A list or map in a body, and the JSON text on either side of its items. */
interface Place {
  readonly path: string;
  readonly isMap: boolean;
  readonly maxItems: number | undefined;
  readonly before: string;
  readonly after: string;
}

export interface WrongBody {
  readonly name: string;
  readonly bytes: number;
  readonly gzipped: Buffer;
}

const JUNK = ['1', '1.5', '"!"', 'true', '{}', '[]', '[1]', '{"?":1}'];
const RUN = 1_000;

const partsOf = (value: unknown): Schema[] =>
  [value].flat().filter((part): part is Schema => typeof part === 'object' && part !== null);

/** A named schema is entered only at its first use. */
function* placesIn(
  root: Schema,
  schema: Schema,
  at: Pick<Place, 'path' | 'before' | 'after'>,
  entered: Set<string>,
): Generator<Place> {
  const inside = (part: Schema, step: string, open: string, close: string): Generator<Place> =>
    placesIn(
      root,
      part,
      { path: at.path + step, before: at.before + open, after: close + at.after },
      entered,
    );
  const { $ref: reference, properties = {} } = schema;
  const referred = reference === undefined ? undefined : root.$defs?.[reference.replace('#/$defs/', '')];
  if (reference !== undefined && referred && !entered.has(reference))
    yield* placesIn(root, referred, at, entered.add(reference));
  for (const branch of partsOf([schema.anyOf, schema.oneOf, schema.allOf].flat()))
    yield* inside(branch, '', '', '');

  if (schema.type === 'array') yield { ...at, isMap: false, maxItems: schema.maxItems };
  for (const item of partsOf(schema.items)) yield* inside(item, '/0', '[', ']');
  for (const [index, item] of partsOf(schema.prefixItems).entries())
    yield* inside(item, `/${index}`, `[${'0,'.repeat(index)}`, ']');

  const isMap = schema.type === 'object' && schema.additionalProperties !== false;
  if (isMap || (schema.type === 'object' && at.path === ''))
    yield { ...at, isMap: true, maxItems: undefined };
  const keyPattern = new RegExp(partsOf(schema.propertyNames)[0]?.pattern ?? '');
  const key = ['en', 'a:b'].find((candidate) => keyPattern.test(candidate)) ?? 'en';
  for (const value of partsOf(schema.additionalProperties))
    yield* inside(value, `/${key}`, `{"${key}":`, '}');

  // The constants choose this branch of a union, and the unknown field makes a body wrong whatever the junk.
  const constants = Object.entries(properties).flatMap(([name, field]) =>
    typeof field === 'object' && field.const !== undefined ? `"${name}":${JSON.stringify(field.const)},` : [],
  );
  for (const [name, field] of Object.entries(properties))
    for (const part of partsOf(field))
      yield* inside(part, `/${name}`, `{${constants.join('')}"${name}":`, at.path === '' ? ',"?":1}' : '}');
}

/** Gzip streams may be joined, which saves compressing the same run a thousand times. */
function listOf(item: string, count: number): { bytes: number; zipped: Buffer[] } {
  const run = gzipSync(`${item},`.repeat(RUN));
  const rest = gzipSync(`${`${item},`.repeat((count - 1) % RUN)}${item}]`);
  const runs = Array<Buffer>(Math.floor((count - 1) / RUN)).fill(run);
  return { bytes: count * (item.length + 1) + 1, zipped: [gzipSync('['), ...runs, rest] };
}

function mapOf(item: string, count: number): { bytes: number; zipped: Buffer[] } {
  const text = `{${Array.from({ length: count }, (_, index) => `"${index.toString(36).padStart(4, 'k')}":${item}`).join()}}`;
  return { bytes: text.length, zipped: [gzipSync(text, { level: 1 })] };
}

function fill(place: Place, limits: BodyLimits, junk: string, kind: 'most items' | 'most bytes'): WrongBody {
  const room = limits.bytes - place.before.length - place.after.length - 2;
  const overhead = place.isMap ? 8 : 1;
  const allowed = Math.min(place.isMap ? limits.keysInMap : limits.itemsInList, place.maxItems ?? Infinity);
  // As many as pass every count and so reach the schema; or all the bytes, in items that are lists themselves.
  const passing = Math.min(allowed, Math.floor((limits.values - 100) / (/^[[{]/.test(junk) ? 2 : 1)));
  const width = Math.floor((room / Math.min(allowed, 10 * RUN) - overhead - 1) / (junk.length + 1));
  const item = kind === 'most items' ? junk : `[${Array<string>(width).fill(junk).join()}]`;
  const fitting = Math.floor(room / (item.length + overhead));
  const { bytes, zipped } = (place.isMap ? mapOf : listOf)(
    item,
    Math.min(fitting, kind === 'most items' ? passing : allowed),
  );
  return {
    name: `${place.path || '/'}, ${kind} of ${junk}`,
    bytes: place.before.length + bytes + place.after.length,
    gzipped: Buffer.concat([gzipSync(place.before), ...zipped, gzipSync(place.after)]),
  };
}

/** For each list and map, the most items that reach the schema. The most bytes go to `full` of them. */
export function* wrongBodies(route: Route, seed: number, full: number): Generator<WrongBody> {
  if (!route.body) return;
  const root = z.toJSONSchema(route.body, { io: 'input', unrepresentable: 'any' });
  const places = [...placesIn(root, root, { path: '', before: '', after: '' }, new Set())];
  const limits = bodyLimitsOf(route);
  for (const [index, place] of places.entries()) {
    const junk = JUNK[(seed + index) % JUNK.length] ?? '';
    yield fill(place, limits, junk, 'most items');
    if ((seed + index) % places.length < full) yield fill(place, limits, junk, 'most bytes');
  }
}
