import type { Rule } from '@configurator/contracts';
import { idFromName, isId } from '../../parsing/ids.js';
import { fail, type Remarks, type Place, quoted } from '../../parsing/faults.js';
import type { Origins } from '../../parsing/reading.js';
import type { Block, TableBlock } from '../layout/blocks.js';
import { readFormula } from '../../formulas/formulas.js';
import type { Names } from '../../parsing/names.js';
import { TableReader } from './tables.js';
import { readTexts, textColumns } from './texts.js';

function hasCondition({ id, message, translations, ...condition }: Rule): boolean {
  return Object.keys(condition).length > 0;
}

/** A rule's row gives its message, and either a formula or, by its name, the table that stands elsewhere. */
export class RuleReader {
  private readonly open = new Map<string, { rule: Rule; place: Place }>();
  private readonly stored: Map<string, Rule>;

  constructor(
    stored: readonly Rule[],
    private readonly names: Names,
    private readonly origins: Origins,
    private readonly remarks: Remarks,
  ) {
    this.stored = new Map(stored.map((rule) => [rule.id, rule]));
  }

  readBlock({ header, rows }: Block): void {
    const [name, formula] = [header.index('rule'), header.index('formula')];
    const texts = textColumns(header, { message: ['message'] });
    for (const row of rows)
      this.remarks.attempt(() => {
        if (row.text(name) === '') fail(row.place(name), "This row lacks the rule's name.");
        const rule = this.rule(row.text(name), row.place(name), true);
        readTexts(rule, row, texts);
        if (row.text(formula) === '') return;
        rule.assert = readFormula(row.text(formula), row.place(formula), this.names);
        this.origins.note(rule, (field) => row.place(field === 'assert' ? formula : name));
      });
  }

  /** False if the block turns out to be no table. */
  readTable(block: TableBlock): boolean {
    const { title, sheet } = block;
    const forbids = title?.forbids ?? /forbid|incompatib|exclu|conflict|not allowed/i.test(sheet.name);
    const table = new TableReader(this.names, this.origins, this.remarks).read(block, forbids);
    if (!table) return false;
    const [name, place] = title ? [title.name, title.row.place()] : [sheet.name.toLowerCase(), sheet.place];
    this.rule(name, place, false).table = table;
    if (!title)
      this.remarks.warn(
        place,
        `This table was taken to show what is ${forbids ? 'forbidden' : 'allowed'}. A row "Allow: name" or "Forbid: name" above it settles that.`,
      );
    return true;
  }

  finish(): Rule[] {
    return [...this.open.values()].map(({ rule, place }) => {
      if (hasCondition(rule)) return rule;
      const stored = this.stored.get(rule.id);
      if (!stored)
        this.remarks.attempt(() =>
          fail(place, `This rule has no formula, and no table is titled "Allow: ${rule.id}".`),
        );
      const { id, message, translations, ...condition } = stored ?? rule;
      return Object.assign(rule, condition);
    });
  }

  private rule(name: string, place: Place, isRow: boolean): Rule {
    const id = isId(name) ? name : idFromName(name).toLowerCase();
    const known = this.open.get(id);
    if (known && (isRow || hasCondition(known.rule))) fail(place, `There is a rule ${quoted(name)} already.`);
    if (known) return known.rule;
    const { message, translations } = this.stored.get(id) ?? {};
    const heading = { id, ...(message !== undefined && { message }), ...(translations && { translations }) };
    const rule = this.origins.note(heading, () => place);
    this.open.set(id, { rule, place });
    return rule;
  }
}
