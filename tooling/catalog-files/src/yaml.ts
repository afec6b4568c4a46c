import { type Alias, type Document, isAlias, isMap, isScalar, isSeq, type Node, parseDocument } from 'yaml';
import { type Scalar, visit, type YAMLError, type YAMLMap } from 'yaml';
import { Expectation } from './expectation.js';
import { MOST_LEVELS } from './json.js';
import { fail, type Place, placesIn, quoted, type Remarks } from './parsing/faults.js';
import type { Context, Reading } from './parsing/reading.js';
import { reviewDecimals } from './whole-numbers.js';
import { reviewCuts } from './yaml-cuts.js';
import { type Doubt, settleDoubts } from './yaml-doubts.js';

const NUMBER = /^[-+]?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?$/;
const NULL = /^(null|Null|NULL)$/;
/** Aliases can unfold a few lines into billions of values, so the work is kept in proportion to the file. */
const REPEATED_VALUES = { atLeast: 20_000, perCharacter: 5 };

type Path = readonly (string | number)[];

function freeValue(text: string): unknown {
  if (text === '' || text === '~' || NULL.test(text)) return null;
  if (/^(true|false)$/i.test(text)) return text.toLowerCase() === 'true';
  return NUMBER.test(text) ? Number(text) : text;
}

/** Reads every scalar as text, and makes it a number, boolean or null only where a catalog has one. */
class Converter {
  readonly doubts: Doubt[] = [];
  private readonly targets = new Map<Alias, Node | undefined>();
  private allowance: number;

  constructor(
    private readonly placeAt: (offset: number) => Place,
    text: string,
    document: Document,
    private readonly remarks: Remarks,
  ) {
    this.allowance = REPEATED_VALUES.atLeast + REPEATED_VALUES.perCharacter * text.length;
    const anchors = new Map<string, Node>();
    visit(document, {
      Node: (_, node) => {
        if (isAlias(node)) this.targets.set(node, anchors.get(node.source));
        else if (node.anchor) anchors.set(node.anchor, node);
      },
    });
  }

  place(node: unknown): Place {
    return this.placeAt((node as Node | null)?.range?.[0] ?? 0);
  }

  resolve(node: unknown): unknown {
    if (!isAlias(node)) return node;
    return this.targets.get(node) ?? fail(this.place(node), `No anchor is named ${quoted(node.source)}.`);
  }

  value(written: unknown, expected: Expectation, path: Path): unknown {
    if (path.length > MOST_LEVELS || this.allowance-- < 0)
      fail(this.place(written), 'This nests too deeply, or its aliases repeat too much.');
    const node = this.resolve(written);
    if (isMap(node)) return this.fields(node, expected, path);
    if (isSeq(node))
      return node.items.map((item, index) => this.value(item, expected.within(), [...path, index]) ?? null);
    return isScalar(node) ? this.scalar(node, expected, path) : undefined;
  }

  private fields(map: YAMLMap, expected: Expectation, path: Path): object {
    const fields = new Map<string, unknown>();
    const merged: [string, unknown][] = [];
    for (const pair of map.items) {
      const key = this.resolve(pair.key);
      if (!isScalar(key)) fail(this.place(key ?? map), 'A key must be plain text.');
      const name = String(key.value);
      if (fields.has(name)) fail(this.place(key), `The key ${quoted(name)} is given twice.`);
      if (name === '<<') merged.push(...this.merged(pair.value, expected, path));
      else fields.set(name, this.value(pair.value, expected.within(name), [...path, name]));
    }
    for (const [name, value] of merged) if (!fields.has(name)) fields.set(name, value);
    return Object.fromEntries([...fields].filter(([, value]) => value !== undefined));
  }

  private merged(written: unknown, expected: Expectation, path: Path): [string, unknown][] {
    return (isSeq(written) ? written.items : [written]).flatMap((source) => {
      if (!isMap(this.resolve(source))) fail(this.place(source), 'Only a mapping can be merged with "<<".');
      return Object.entries(this.value(source, expected, [...path, '<<']) as object);
    });
  }

  private scalar(node: Scalar, expected: Expectation, path: Path): unknown {
    const text = String(node.value);
    if (node.type !== 'PLAIN' || node.tag === 'tag:yaml.org,2002:str') return text;
    if (expected.isFree) return freeValue(text);
    if (text === '' || text === '~' || (NULL.test(text) && !expected.isLabel)) return undefined;
    const mayBeNumber = NUMBER.test(text) && expected.allows('number', 'integer');
    const mayBeNull = NULL.test(text) && expected.allows('null');
    if (expected.allows('string') && (mayBeNumber || mayBeNull)) {
      this.doubts.push({ text, path: path.filter((key) => key !== '<<'), place: () => this.place(node) });
      return mayBeNull ? null : text;
    }
    reviewDecimals(text, expected, () => this.place(node), this.remarks);
    if (mayBeNumber) return Number(text);
    if (expected.allows('boolean') && /^(true|yes|on|false|no|off)$/i.test(text))
      return /^(true|yes|on)$/i.test(text);
    return text;
  }
}

function messageFor({ code, message }: YAMLError): string {
  if (code === 'BAD_ALIAS') return 'In YAML a star must stand in quotes, as "*".';
  if (code === 'MULTIPLE_DOCS') return 'A catalog is one YAML document, but a second begins here.';
  if (code === 'BLOCK_AS_IMPLICIT_KEY') return `${message}. A text with ": " in it needs quotes.`;
  if (code === 'MULTILINE_IMPLICIT_KEY')
    return 'Expected "key: value" on this line, with an ordinary space after the colon.';
  return `${message}.`;
}

export async function readYaml(file: string, text: string, context: Context): Promise<Reading> {
  // The library's own test for repeated keys takes quadratic time.
  const document = parseDocument(text, { schema: 'failsafe', uniqueKeys: false, prettyErrors: false });
  const [error] = [
    ...document.errors,
    ...document.warnings.filter(({ code }) => code === 'TAG_RESOLVE_FAILED'),
  ];
  const placeAt = placesIn(file, text);
  if (error) fail(placeAt(error.pos[0]), messageFor(error));
  reviewCuts(document, text, placeAt, context.remarks);
  context.remarks.stopIfAny();
  const converter = new Converter(placeAt, text, document, context.remarks);
  const value = converter.value(document.contents, Expectation.ofCatalog(), []);
  context.remarks.stopIfAny();
  await settleDoubts(value, converter.doubts, context);
  return {
    value,
    locate(path) {
      let found: unknown = document.contents;
      for (const key of path) {
        const node = converter.resolve(found);
        const part: unknown = isMap(node) || isSeq(node) ? node.get(key, true) : undefined;
        if (!part) break;
        found = part;
      }
      return converter.place(found);
    },
  };
}
