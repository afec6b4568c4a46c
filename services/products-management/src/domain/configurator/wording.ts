import {
  groupsNamedBy,
  type OptionGroupIdentity,
  type OptionIdentity,
  type Rule,
  ruleReferences,
} from '@configurator/shared-kernel';
import type { Clause } from '../resolved-product/clauses.js';
import type { Language } from '../resolved-product/language.js';
import type { NumberedGroup } from '../resolved-product/option-index.js';
import type { ResolvedProduct } from '../resolved-product/resolved-product.js';
import type { Reason } from './answers.js';
import { demandOf } from './demand.js';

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

  name(identity: OptionIdentity): string {
    const option = this.resolved.catalogOption(identity);
    return option ? this.language.name(option) : `"${identity}"`;
  }

  names(options: readonly OptionIdentity[], joint: 'and' | 'or'): string {
    return listed(
      options.map((identity) => this.name(identity)),
      joint,
    );
  }

  notOffered(option: OptionIdentity): Reason {
    return {
      kind: 'notOffered',
      message: `${this.productName} does not offer ${this.name(option)}.`,
      option,
    };
  }

  minimum({ id, definition, min, options }: NumberedGroup): Reason {
    const shortage =
      options.length < min ? `, but ${this.productName} offers ${options.length || 'none'}` : '';
    const message = `${this.language.name(definition)} needs ${min > 1 ? `at least ${min} choices` : 'a choice'}${shortage}.`;
    return { kind: 'min', message, group: id };
  }

  maximum({ id, definition, max }: NumberedGroup): Reason {
    return {
      kind: 'max',
      message: `${this.language.name(definition)} takes at most ${choices(max)}.`,
      group: id,
    };
  }

  clause(clause: Clause): Reason {
    const { kind } = clause;
    if (kind === 'rule') return { kind, message: this.#rule(clause.rule), rule: clause.rule.id };
    const option = clause.option.identity;
    const name = this.name(option);
    if (kind === 'retired') return { kind, message: `${name} is no longer available.`, option };
    if (kind === 'requires') {
      const offered = clause.anyOf.filter((identity) => this.resolved.optionIndex.option(identity));
      const needs =
        offered.length > 0
          ? this.names(offered, 'or')
          : `${this.names(clause.anyOf, 'or')}, which ${this.productName} does not offer`;
      return { kind, message: `${name} needs ${needs}.`, option, options: [...clause.anyOf] };
    }
    const other = clause.other.identity;
    return {
      kind,
      message: `${name} does not go with ${this.name(other)}.`,
      option,
      options: [option, other],
    };
  }

  groupName(id: OptionGroupIdentity): string {
    const group = this.resolved.catalogGroup(id);
    return group ? this.language.name(group) : `"${id}"`;
  }

  #rule(rule: Rule): string {
    const message = this.language.text(rule, 'message');
    if (message?.trim()) return message;
    if (rule.kind === 'assert' && ruleReferences(rule).length <= MOST_NAMES) {
      const sentence = demandOf(rule.expression, this);
      if (sentence.length <= LONGEST_FORMULA) return sentence;
    }
    const groups = groupsNamedBy(rule);
    const names = listed(
      groups.map((id) => this.groupName(id)),
      'and',
    );
    return `Only certain ${groups.length > 1 ? 'combinations' : 'choices'} of ${names} are possible.`;
  }
}
