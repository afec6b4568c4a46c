import { fail, type Place, quoted } from '../parsing/faults.js';
import { type Token, Tokens } from '../parsing/tokens.js';
import { type Line, outline } from './lines.js';

export interface Feature {
  readonly name: string;
  readonly place: Place;
  readonly description?: string;
  readonly price?: Token;
  readonly groups: FeatureGroup[];
}

export interface FeatureGroup {
  /** The bounds hold for each feature by itself, as under `mandatory` and `optional`. */
  readonly each: boolean;
  readonly min: number;
  readonly max: number;
  readonly place: Place;
  readonly features: Feature[];
}

export interface Model {
  readonly root: Feature;
  readonly constraints: Tokens[];
  /** Attributes that a catalog has no place for, and where each first appears. */
  readonly unread: Map<string, Place>;
}

type Gathered = Omit<Model, 'root'>;

const GROUP_KINDS = new Map([
  ['mandatory', { each: true, min: 1, max: 1 }],
  ['optional', { each: true, min: 0, max: 1 }],
  ['alternative', { each: false, min: 1, max: 1 }],
  ['or', { each: false, min: 1, max: Infinity }],
]);

export function unsupported(place: Place, what: string): never {
  return fail(place, `${what} cannot be imported: only UVL's Boolean level and group cardinalities can.`);
}

/** The comma-separated entries up to the closing bracket. */
function entries(tokens: Tokens, closing: string): Tokens[] {
  const found: Token[][] = [[]];
  for (let depth = 0; depth > 0 || !tokens.skip(closing);) {
    if (tokens.sees('(', '[', '{')) depth++;
    if (tokens.sees(')', ']', '}') && depth-- === 0) tokens.expected(`"${closing}"`);
    if (depth === 0 && tokens.skip(',')) found.push([]);
    else found.at(-1)?.push(tokens.take(`"${closing}"`));
  }
  return found.flatMap((entry) => (entry[0] ? new Tokens(entry, entry[0].place) : []));
}

function restOf(entry: Tokens): string {
  let text = '';
  while (entry.peek()) text += entry.take('').text;
  return text;
}

function readAttributes(tokens: Tokens, gathered: Gathered): Pick<Feature, 'description' | 'price'> {
  let description: string | undefined;
  let price: Token | undefined;
  for (const entry of entries(tokens, '}')) {
    if (entry.skip('constraint')) gathered.constraints.push(entry);
    else if (entry.skip('constraints')) {
      entry.demand('[');
      gathered.constraints.push(...entries(entry, ']'));
      entry.end();
    } else {
      const { text, place } = entry.take('the name of an attribute', 'word', 'name');
      if (/^(description|featureDescription__)$/i.test(text) && !entry.peek(1))
        description = entry.peek()?.text.trim();
      else if (/^(price|preis|prix|precio)$/i.test(text))
        price = { kind: 'text', text: restOf(entry), place };
      else if (text !== 'abstract' && !gathered.unread.has(text)) gathered.unread.set(text, place);
    }
  }
  return { description, price };
}

function readFeature({ tokens, place, children }: Line, gathered: Gathered): Feature {
  if (tokens.sees(...GROUP_KINDS.keys(), '[')) tokens.expected('a feature');
  const isTyped = tokens.peek(1) !== undefined && tokens.peek(1)?.kind !== 'symbol';
  if (isTyped && tokens.sees('Integer', 'Real', 'String')) unsupported(place, 'A feature with a type');
  if (isTyped) tokens.skip('Boolean');
  const name = tokens.take('a feature', 'word', 'name').text;
  if (name.trim() === '') fail(place, 'A feature needs a name.');
  if (tokens.sees('cardinality')) unsupported(tokens.place, 'A feature cardinality');
  if (tokens.sees('.')) unsupported(place, 'A feature of another model');
  const attributes = tokens.skip('{') ? readAttributes(tokens, gathered) : {};
  if (tokens.peek()) tokens.expected('the end of the line (a name with spaces or signs needs double quotes)');
  return { name, place, ...attributes, groups: children.map((line) => readGroup(line, gathered)) };
}

function readCardinality(tokens: Tokens): Pick<FeatureGroup, 'each' | 'min' | 'max'> {
  const { place } = tokens;
  const number = (): number =>
    /^\d{1,9}$/.test(tokens.peek()?.text ?? '') ? Number(tokens.take('').text) : tokens.expected('a number');
  if (!tokens.skip('['))
    tokens.expected('mandatory, optional, alternative, or, or a cardinality such as [1..2]');
  const min = number();
  let max = min;
  if (tokens.skip('..')) max = tokens.skip('*') ? Infinity : number();
  tokens.demand(']');
  if (min > max) fail(place, `The cardinality [${min}..${max}] has its bounds the wrong way round.`);
  return { each: false, min, max };
}

function readGroup({ tokens, place, children }: Line, gathered: Gathered): FeatureGroup {
  const bounds = [...GROUP_KINDS].find(([keyword]) => tokens.skip(keyword))?.[1] ?? readCardinality(tokens);
  tokens.end();
  if (children.length === 0) fail(place, 'This group has no features indented below it.');
  return { ...bounds, place, features: children.map((line) => readFeature(line, gathered)) };
}

function tokensOfLeaf({ tokens, children: [child] }: Line): Tokens {
  return child ? fail(child.place, 'This line is indented too far.') : tokens;
}

export function readModel(file: string, text: string): Model {
  const gathered: Gathered = { constraints: [], unread: new Map() };
  const roots: Feature[] = [];
  for (const line of outline(file, text)) {
    const { tokens, place, children } = line;
    if (tokens.skip('namespace')) {
      tokensOfLeaf(line);
      continue;
    }
    if (tokens.sees('imports')) unsupported(place, 'A model that imports others');
    if (tokens.skip('features')) for (const child of children) roots.push(readFeature(child, gathered));
    else if (tokens.skip('constraints'))
      for (const child of children) gathered.constraints.push(tokensOfLeaf(child));
    // A level that is included but not used does no harm, and each use is refused where it stands.
    else if (!tokens.skip('include')) tokens.expected('namespace, include, features or constraints');
    tokens.end();
  }
  const [root, second] = roots;
  if (!root) fail({ file }, 'The model has no feature below a line "features".');
  if (second) fail(second.place, `A model has one root feature, and that is ${quoted(root.name)}.`);
  return { root, ...gathered };
}
