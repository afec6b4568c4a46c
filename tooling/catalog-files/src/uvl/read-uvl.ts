import type { Expression, Group, Option, Rule } from '@configurator/contracts';
import { parseFormula } from '../parsing/formula.js';
import { idFromName, idMaker, isId } from '../parsing/ids.js';
import { fail, type Place, quoted } from '../parsing/faults.js';
import { type Context, Origins, type Reading } from '../parsing/reading.js';
import { anyOptionOf, optionReference } from '../parsing/references.js';
import type { Token, Tokens } from '../parsing/tokens.js';
import { atLeast } from './at-least.js';
import { type Feature, type FeatureGroup, readModel, unsupported } from './model.js';
import { overStored, priceLists } from './prices.js';

const ARITHMETIC = ['==', '!=', '<', '>', '<=', '>=', '+', '-', '*', '/', '.', '('];

const keptIfId = (name: string): string => (isId(name) ? name : idFromName(name));

interface Parent {
  readonly feature: Feature;
  /** Absent for the root, which is the product itself. */
  readonly reference?: string;
  /** The tree alone puts it in every configuration. */
  readonly always: boolean;
}

/** Every feature but the root becomes exactly one option, so the catalog counts as the model does. */
class Conversion {
  readonly origins = new Origins();
  readonly groups: Group[] = [];
  readonly rules: Rule[] = [];
  /** By option, and under '' the root's. */
  readonly prices = new Map<string, Token>();
  private readonly references = new Map<string, Expression>();
  private readonly groupId = idMaker(keptIfId);
  private readonly ruleId = idMaker(keptIfId);

  constructor(root: Feature) {
    this.addFeature({ feature: root, always: true });
  }

  addConstraint(tokens: Tokens, name: string): void {
    const { place } = tokens;
    const assert = parseFormula(tokens, () => this.atom(tokens));
    if (tokens.sees(...ARITHMETIC)) unsupported(tokens.place, 'Arithmetic');
    tokens.end();
    this.addRule(name, { assert }, place);
  }

  private atom(tokens: Tokens): Expression {
    const { text, place } = tokens.take('a feature', 'word', 'name', 'text');
    if (tokens.sees(...ARITHMETIC)) unsupported(place, 'A constraint on numbers, texts or attributes');
    return this.references.get(text.normalize()) ?? fail(place, `There is no feature ${quoted(text)}.`);
  }

  private addRule(name: string, body: Omit<Rule, 'id'>, place: Place): void {
    this.rules.push(this.origins.note({ id: this.ruleId(name), ...body }, () => place));
  }

  private addFeature(parent: Parent): void {
    const { name, place, groups, price } = parent.feature;
    if (price) this.prices.set(parent.reference ?? '', price);
    if (this.references.has(name.normalize())) fail(place, `The feature ${quoted(name)} is declared twice.`);
    this.references.set(name.normalize(), parent.reference ?? { all: [] });
    for (const group of groups)
      if (!group.each) this.addGroup(parent, group, `${name}-choice`, name);
      else
        for (const feature of group.features)
          this.addGroup(parent, { ...group, features: [feature] }, feature.name, feature.name);
  }

  private addGroup(parent: Parent, source: FeatureGroup, idName: string, name: string): void {
    const id = this.groupId(idName);
    const optionId = idMaker(keptIfId);
    const members = source.features.map((feature) => {
      const { name, description, place } = feature;
      const option: Option = { id: optionId(name), name, ...(description && { description }) };
      if (parent.reference) option.requires = [{ anyOf: [parent.reference] }];
      return {
        feature,
        option: this.origins.note(option, () => place),
        reference: optionReference(id, option.id),
      };
    });
    const min = parent.always && source.min <= members.length ? source.min : 0;
    const max = Math.max(1, Math.min(source.max, members.length));
    const group = { id, name, min, max, options: members.map(({ option }) => option) };
    this.groups.push(this.origins.note(group, () => source.place));
    if (source.max === 0) this.addRule(`none-of-${id}`, { assert: { not: anyOptionOf(id) } }, source.place);
    if (source.min > min) this.addMinimum(parent, source, group);
    const always = min === members.length;
    for (const { feature, reference } of members) this.addFeature({ feature, reference, always });
  }

  /** A minimum that holds only once the parent is selected takes a rule. */
  private addMinimum({ feature, reference }: Parent, { each, min, place }: FeatureGroup, group: Group): void {
    const options = group.options.map(({ id }) => optionReference(group.id, id));
    const then =
      (min === 1 ? anyOptionOf(group.id) : atLeast(min, options)) ??
      fail(
        place,
        `At least ${min} of ${options.length} is too large a rule below a feature that is optional.`,
      );
    const needed = each
      ? `comes with ${group.name}`
      : `needs at least ${min === 1 ? 'one' : min} of its options`;
    const assert = reference ? { if: reference, then } : then;
    this.addRule(`needs-${group.id}`, { message: `${feature.name} ${needed}.`, assert }, place);
  }
}

export async function readUvl(file: string, text: string, context: Context): Promise<Reading> {
  const { remarks, product } = context;
  const { root, constraints, unread } = readModel(file, text);
  const id = product ?? idFromName(root.name).toLowerCase();
  const conversion = new Conversion(root);
  // Without the product's id, a second model would replace the rules of the first.
  constraints.forEach((tokens, index) =>
    remarks.attempt(() => conversion.addConstraint(tokens, `${id}-rule-${index + 1}`)),
  );
  remarks.stopIfAny();
  for (const [name, place] of unread) remarks.warn(place, `The attribute ${quoted(name)} is not imported.`);

  const { groups, rules, origins } = conversion;
  const { name, description, place } = root;
  const offers = groups.map(({ id }) => ({ group: id }));

  // A model says nothing of the rest of a product, such as its prices in other currencies.
  const stored = (await context.stored?.products())?.products?.find((each) => each.id === id);
  const prices = overStored(stored?.prices, priceLists(conversion.prices, context), groups);
  const own = {
    ...stored,
    id,
    name,
    ...(description && { description }),
    offers,
    ...(prices.length > 0 && { prices }),
  };
  const products = [origins.note(own, () => place)];
  return origins.reading({ format: 1, groups, rules, products }, { file });
}
