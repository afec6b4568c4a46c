import { isDeepStrictEqual } from 'node:util';
import { tighterBounds } from './bounds.js';
import { branchesOf, type Json, resolve, tagsOf } from './branches.js';

/** A program writes a request, so it may only widen. It reads a reply, so that may only gain. */
export type Direction = 'request' | 'reply';

export class SchemaComparison {
  /** The pairs being compared. One that is met again inside itself has nothing new to say. */
  private readonly open: [Json, Json][] = [];

  constructor(
    private readonly direction: Direction,
    private readonly documents: { before: Json; after: Json },
  ) {}

  breaches(before: Json, after: Json, path: string): string[] {
    const pair: [Json, Json] = [resolve(before, this.documents.before), resolve(after, this.documents.after)];
    if (this.open.some(([left, right]) => left === pair[0] && right === pair[1])) return [];
    this.open.push(pair);
    const breaches = this.inUnion(
      branchesOf(before, this.documents.before),
      branchesOf(after, this.documents.after),
      path,
    );
    this.open.pop();
    return breaches;
  }

  private inUnion(before: Json[], after: Json[], path: string): string[] {
    const breaches = before.flatMap((branch) => this.inBestMatch(branch, after, path));
    if (this.direction === 'request') return breaches;

    for (const branch of after)
      if (!before.some((old) => holdsType(old, branch)))
        breaches.push(`${path} may now be ${typeOf(branch)}`);
    // A reader of what was no union has no way to tell a new kind of object from the one that it knows.
    if (before.length === 1 && before[0].type === 'object' && after.length > 1)
      for (const branch of after.filter(({ type }) => type === 'object'))
        breaches.push(...this.inBranch(before[0], branch, path));
    return [...new Set(breaches)];
  }

  private inBestMatch(before: Json, after: Json[], path: string): string[] {
    const ofItsType = after.filter((branch) =>
      this.direction === 'request' ? holdsType(branch, before) : holdsType(before, branch),
    );
    if (ofItsType.length === 0) return [`${path} is no longer ${typeOf(before)}`];
    if ('const' in before)
      return ofItsType.some((branch) => !('const' in branch) || branch.const === before.const)
        ? this.inDefault(before, ofItsType[0], path)
        : [`${path} lost the value ${JSON.stringify(before.const)}`];

    const tags = tagsOf(before, this.documents.before);
    const candidates = ofItsType.filter((branch) => ofItsType.length === 1 || this.agrees(tags, branch));
    if (candidates.length === 0)
      return [`${path} lost the branch ${JSON.stringify(Object.fromEntries(tags))}`];
    return candidates
      .map((branch) => this.inBranch(before, branch, path))
      .reduce((best, breaches) => (breaches.length < best.length ? breaches : best));
  }

  private agrees(tags: [string, Json][], branch: Json): boolean {
    const own = new Map(tagsOf(branch, this.documents.after));
    return tags.every(([name, value]) => !own.has(name) || own.get(name) === value);
  }

  private inBranch(before: Json, after: Json, path: string): string[] {
    const breaches = this.inDefault(before, after, path);
    if (this.direction === 'request') {
      if ('const' in after) breaches.push(`${path} now takes only listed values`);
      breaches.push(...tighterBounds(before, after).map((keyword) => `${path} has a tighter ${keyword}`));
    }
    if (after.type === 'array') breaches.push(...this.breaches(before.items, after.items, `${path}[]`));
    if (after.type === 'object')
      breaches.push(...this.inFields(before, after, path), ...this.inOtherKeys(before, after, path));
    return breaches;
  }

  private inDefault(before: Json, after: Json, path: string): string[] {
    const isKept = before.default === undefined || isDeepStrictEqual(before.default, after.default);
    return this.direction === 'reply' || isKept ? [] : [`${path} has another default`];
  }

  private inFields(before: Json, after: Json, path: string): string[] {
    const breaches = Object.entries(before.properties ?? {}).flatMap(([name, field]) =>
      after.properties?.[name] === undefined
        ? [`${path}.${name} is gone`]
        : this.breaches(field, after.properties[name], `${path}.${name}`),
    );
    const [wasRequired, isRequired]: string[][] = [before.required ?? [], after.required ?? []];
    if (this.direction === 'request')
      for (const name of isRequired.filter((name) => !wasRequired.includes(name)))
        breaches.push(`${path}.${name} is now required`);
    else
      for (const name of wasRequired.filter((name) => after.properties?.[name] && !isRequired.includes(name)))
        breaches.push(`${path}.${name} is now optional`);
    return breaches;
  }

  private inOtherKeys(before: Json, after: Json, path: string): string[] {
    const values = before.additionalProperties;
    if (values === false || (values === undefined && this.direction === 'reply')) return [];
    if (after.additionalProperties === false) return [`${path} no longer has other keys`];
    const keysOf = ({ propertyNames }: Json) => propertyNames ?? { type: 'string' };
    return [
      ...this.breaches(keysOf(before), keysOf(after), `${path}{key}`),
      ...this.breaches(values, after.additionalProperties, `${path}.*`),
    ];
  }
}

function typeOf(branch: Json): string {
  return branch.type ?? 'anything';
}

function holdsType(wide: Json, narrow: Json): boolean {
  return (
    wide.type === undefined ||
    wide.type === narrow.type ||
    (wide.type === 'number' && narrow.type === 'integer')
  );
}
