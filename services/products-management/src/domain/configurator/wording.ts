import type { Expression, Reason, Rule } from '@configurator/contracts';
import { referenceTo, ruleReferences } from '@configurator/contracts/language';
import type { Clause } from '../resolved-product/clauses.js';
import type { Language } from '../resolved-product/language.js';
import type { NumberedGroup } from '../resolved-product/option-index.js';
import type { ResolvedProduct } from '../resolved-product/resolved-product.js';

const MOST_NAMES = 8;
const LONGEST_FORMULA = 300;

/** "A", "A and B", "A, B and C"; a long list ends in a count. */
export function listed(names: readonly string[], joint: 'and' | 'or'): string {
  const shown =
    names.length > MOST_NAMES
      ? [...names.slice(0, MOST_NAMES - 1), `${names.length - MOST_NAMES + 1} others`]
      : names;
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} ${joint} ${shown.at(-1) ?? ''}` : shown.join();
}

function choices(count: number): string {
  return count === 1 ? 'one choice' : `${count} choices`;
}

/** Says what a product demands in sentences for a shopper, with names in their language. */
export class Wording {
  readonly resolved: ResolvedProduct;
  readonly language: Language;

  constructor(resolved: ResolvedProduct, language: Language) {
    this.resolved = resolved;
    this.language = language;
  }

  get productName(): string {
    return this.language.name(this.resolved.product);
  }

  name(reference: string): string {
    const option = this.resolved.catalogOption(reference);
    return option ? this.language.name(option) : `"${reference}"`;
  }

  names(references: readonly string[], joint: 'and' | 'or'): string {
    return listed(
      references.map((reference) => this.name(reference)),
      joint,
    );
  }

  notOffered(option: string): Reason {
    return {
      kind: 'notOffered',
      message: `${this.productName} does not offer ${this.name(option)}.`,
      option,
    };
  }

  minimum({ source, min, options }: NumberedGroup): Reason {
    const shortage =
      options.length < min ? `, but ${this.productName} offers ${options.length || 'none'}` : '';
    const message = `${this.language.name(source)} needs ${min > 1 ? `at least ${min} choices` : 'a choice'}${shortage}.`;
    return { kind: 'min', message, group: source.id };
  }

  maximum({ source, max }: NumberedGroup): Reason {
    return {
      kind: 'max',
      message: `${this.language.name(source)} takes at most ${choices(max)}.`,
      group: source.id,
    };
  }

  clause(clause: Clause): Reason {
    const { kind } = clause;
    if (kind === 'rule') return { kind, message: this.#rule(clause.rule), rule: clause.rule.id };
    const option = clause.option.reference;
    const name = this.name(option);
    if (kind === 'retired') return { kind, message: `${name} is no longer available.`, option };
    if (kind === 'requires') {
      const offered = clause.anyOf.filter((reference) => this.resolved.optionIndex.option(reference));
      const needs =
        offered.length > 0
          ? this.names(offered, 'or')
          : `${this.names(clause.anyOf, 'or')}, which ${this.productName} does not offer`;
      return { kind, message: `${name} needs ${needs}.`, option, options: [...clause.anyOf] };
    }
    const other = clause.other.reference;
    return {
      kind,
      message: `${name} does not go with ${this.name(other)}.`,
      option,
      options: [option, other],
    };
  }

  #groupName(id: string): string {
    const group = this.resolved.catalogGroup(id);
    return group ? this.language.name(group) : `"${id}"`;
  }

  #rule(rule: Rule): string {
    const message = this.language.text(rule, 'message');
    if (message?.trim()) return message;
    const references = rule.assert === undefined ? [] : ruleReferences(rule);
    if (rule.assert !== undefined && references.length <= MOST_NAMES) {
      const sentence = this.#demand(rule.assert);
      if (sentence.length <= LONGEST_FORMULA) return sentence;
    }
    const groups = rule.table?.groups ?? [...new Set(references.map(({ group }) => group))];
    const names = listed(
      groups.map((id) => this.#groupName(id)),
      'and',
    );
    return `Only certain ${groups.length > 1 ? 'combinations' : 'choices'} of ${names} are possible.`;
  }

  #demand(assert: Expression): string {
    if (typeof assert !== 'string' && 'if' in assert)
      return `With ${this.#phrase(assert.if)}, you need ${this.#phrase(assert.then)}.`;
    if (typeof assert !== 'string' && 'not' in assert) return `You cannot have ${this.#phrase(assert.not)}.`;
    return `You need ${this.#phrase(assert)}.`;
  }

  #phrase(expression: Expression, nested = false): string {
    if (typeof expression === 'string') {
      const { group, option } = referenceTo(expression);
      return option === undefined ? `a choice of ${this.#groupName(group)}` : this.name(expression);
    }
    if ('not' in expression) return `anything but ${this.#phrase(expression.not, true)}`;
    if ('if' in expression) return this.#phrase({ any: [{ not: expression.if }, expression.then] }, nested);
    const [parts, joint, empty] =
      'all' in expression
        ? [expression.all, ' and ', 'anything']
        : [expression.any, ' or ', 'the impossible'];
    const text = parts.map((part) => this.#phrase(part, nested || parts.length > 1)).join(joint) || empty;
    return nested && parts.length > 1 ? `(${text})` : text;
  }
}
