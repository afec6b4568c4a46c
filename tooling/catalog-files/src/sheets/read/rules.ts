import type { Product, Rule } from '@configurator/contracts';
import { readFormula } from '../../formulas/formulas.js';
import { fail, FileError, type Place, quoted } from '../../parsing/faults.js';
import { idOf } from '../../parsing/ids.js';
import type { Row } from '../cells/row.js';
import type { Block } from '../layout/blocks.js';
import type { Header } from '../layout/headers.js';
import { merged } from './fields.js';
import type { RuleBody } from './grids.js';
import { type Reader, scopeOf } from './reader.js';
import { readTexts, textColumns } from './texts.js';

/** A product, or undefined for the catalog. */
type Owner = Product | undefined;

function hasCondition({ id, message, translations, ...condition }: Rule): boolean {
  return Object.keys(condition).length > 0;
}

/** A rule's row gives its message, and either a formula or, by its name, the table that stands elsewhere. */
export class RuleReader {
  private readonly open = new Map<Owner, Map<string, { rule: Rule; place: Place }>>();
  private readonly stored = new Map<Owner, Map<string, Rule>>();

  constructor(
    private readonly catalogRules: readonly Rule[],
    private readonly reader: Reader,
  ) {}

  readBlock({ header, rows }: Block): void {
    const [name, formula] = [header.index('rule'), header.index('formula')];
    const texts = textColumns(header, { message: ['message'] });
    for (const row of rows)
      this.reader.remarks.attempt(() => {
        if (row.text(name) === '') fail(row.place(name), "This row lacks the rule's name.");
        const { owner, assert } = this.formulaIn(row, header);
        const rule = this.rule(owner, row.text(name), row.place(name), true);
        readTexts(rule, row, texts);
        if (assert === undefined) return;
        rule.assert = assert;
        this.reader.origins.note(rule, (field) => row.place(field === 'assert' ? formula : name));
      });
  }

  /** A grid of several groups makes several rules, which share the message in its row. */
  addTable(owner: Owner, name: string, bodies: ReadonlyMap<string, RuleBody>, place: Place): void {
    const row = bodies.has('') ? undefined : this.open.get(owner)?.get(idOf(name))?.rule;
    if (row && !hasCondition(row)) this.open.get(owner)?.delete(row.id);
    const { id, ...words } = row && !hasCondition(row) ? row : { id: '' };
    for (const [key, body] of bodies)
      Object.assign(this.rule(owner, key ? `${idOf(name)}-${key}` : name, place, false), words, body);
  }

  /** Gives the products their own rules, and returns the catalog's. */
  finish(): Rule[] {
    for (const product of this.open.keys())
      if (product) product.rules = merged(product.rules, this.rulesOf(product), this.reader.prune);
    return this.rulesOf(undefined);
  }

  /** Only a product's own rule can name an input, so one that does needs no column "Product". */
  private formulaIn(row: Row, header: Header): { owner: Owner; assert?: Rule['assert'] } {
    const { products, names } = this.reader;
    const [text, place] = [row.text(header.index('formula')), row.place(header.index('formula'))];
    const readFor = (owner: Owner): ReturnType<RuleReader['formulaIn']> => ({
      owner,
      assert:
        text === '' ? undefined : readFormula(text, place, owner ? scopeOf(this.reader, owner).names : names),
    });
    const named = products.namedIn(row, header);
    try {
      return readFor(named);
    } catch (error) {
      const [sole, second] = products.all.filter(({ inputs }) => inputs);
      if (named || !sole || second || !(error instanceof FileError)) throw error;
      return readFor(sole);
    }
  }

  private storedRule(owner: Owner, id: string): Rule | undefined {
    if (!this.stored.has(owner))
      this.stored.set(
        owner,
        new Map((owner ? owner.rules : this.catalogRules)?.map((rule) => [rule.id, rule])),
      );
    return this.stored.get(owner)?.get(id);
  }

  private rulesOf(owner: Owner): Rule[] {
    return [...(this.open.get(owner)?.values() ?? [])].map(({ rule, place }) => {
      if (hasCondition(rule)) return rule;
      const stored = this.storedRule(owner, rule.id);
      const title = `Allow: ${owner ? `${owner.id}: ` : ''}${rule.id}`;
      if (!stored)
        this.reader.remarks.attempt(() =>
          fail(place, `This rule has no formula, and no table is titled "${title}".`),
        );
      const { id, message, translations, ...condition } = stored ?? rule;
      return Object.assign(rule, condition);
    });
  }

  private rule(owner: Owner, name: string, place: Place, isRow: boolean): Rule {
    const id = idOf(name);
    const rules = this.open.get(owner) ?? new Map<string, { rule: Rule; place: Place }>();
    const known = rules.get(id);
    if (known && (isRow || hasCondition(known.rule))) fail(place, `There is a rule ${quoted(name)} already.`);
    if (known) return known.rule;
    const { message, translations } = this.storedRule(owner, id) ?? {};
    const heading = { id, ...(message !== undefined && { message }), ...(translations && { translations }) };
    const rule = this.reader.origins.note(heading, () => place);
    this.open.set(owner, rules.set(id, { rule, place }));
    return rule;
  }
}
