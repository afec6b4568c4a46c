import {
  groupsNamedBy,
  type OptionGroupIdentity,
  type OptionIdentity,
  type Rule,
  ruleReferences,
} from '@configurator/shared-kernel';
import type { ServiceMessages } from '../../../messages/service.js';
import type { SalesTerms } from '../pricing/sales-terms.js';
import type { Clause } from '../resolved-product/clauses.js';
import type { Language } from '../resolved-product/language.js';
import { isQuantityOf, type NumberedGroup, type NumberedOption } from '../resolved-product/option-index.js';
import { optionName } from '../resolved-product/option-names.js';
import type { ResolvedProduct } from '../resolved-product/resolved-product.js';
import type { Reason } from './answers.js';
import { demandOf, phraseOf } from './demand.js';

const MOST_NAMES = 8;
const LONGEST_FORMULA = 300;

/** Says what a product demands in sentences for a shopper, in their language. */
export class Wording {
  readonly messages: ServiceMessages;

  constructor(
    readonly resolved: ResolvedProduct,
    readonly language: Language,
  ) {
    this.messages = language.messages;
  }

  get productName(): string {
    return this.language.name(this.resolved.product);
  }

  name(option: OptionIdentity): string {
    return optionName(this.resolved, option, this.language);
  }

  names(options: readonly OptionIdentity[], joint: 'and' | 'or'): string {
    return this.#listed(options, (option) => this.name(option), joint);
  }

  groupName(id: OptionGroupIdentity): string {
    const group = this.resolved.catalogGroup(id);
    return group ? this.language.name(group) : `"${id}"`;
  }

  inputName(id: string): string {
    const input = this.resolved.product.inputs?.find((each) => each.id === id);
    return input ? this.language.name(input) : `"${id}"`;
  }

  notOffered(option: OptionIdentity): Reason {
    const message = this.messages.text('reason.notOffered', {
      product: this.productName,
      option: this.name(option),
    });
    return { kind: 'notOffered', message, option };
  }

  /** Why the option cannot be had whatever else is chosen, if it is retired or withheld. */
  unsold({ number, identity, option }: NumberedOption, terms: SalesTerms): Reason | undefined {
    if (option.retired) return this.#retired(identity);
    const kind = terms.withheldReasons[number];
    if (!kind) return undefined;
    const from = option.definition.availability?.from;
    const day = from === undefined ? '' : this.messages.day(from);
    const values = { option: this.name(identity), day, currency: terms.list.currency };
    return { kind, message: this.messages.text(`reason.${kind}`, values), option: identity };
  }

  quantityFault(identity: OptionIdentity, units: number): string | undefined {
    const numbered = this.resolved.optionIndex.option(identity);
    if (!numbered) return this.notOffered(identity).message;
    if (isQuantityOf(numbered, units)) return undefined;
    const { min, max } = numbered.option.definition.quantity ?? { min: 1, max: 1 };
    const key = min === max ? 'quantity.fixed' : 'quantity.range';
    return this.messages.text(key, { option: this.name(identity), min, max });
  }

  minimum({ id, min, options }: NumberedGroup): Reason {
    const values = { group: this.groupName(id), min, product: this.productName, offered: options.length };
    const message = this.messages.text(options.length < min ? 'reason.minNotOffered' : 'reason.min', values);
    return { kind: 'min', message, group: id };
  }

  maximum({ id, max }: NumberedGroup): Reason {
    return {
      kind: 'max',
      message: this.messages.text('reason.max', { group: this.groupName(id), max }),
      group: id,
    };
  }

  clause(clause: Clause): Reason {
    switch (clause.kind) {
      case 'rule':
        return { kind: 'rule', message: this.#rule(clause.rule), rule: clause.rule.id };
      case 'retired':
        return this.#retired(clause.option.identity);
      case 'requires':
        return this.#requirement(clause.option.identity, clause.anyOf);
      case 'excludes':
        return this.#exclusion(clause.option.identity, clause.other.identity);
      case 'min':
        return this.minimum(clause.group);
      case 'hidden':
        return this.#hidden(clause.group);
    }
  }

  #retired(option: OptionIdentity): Reason {
    return {
      kind: 'retired',
      message: this.messages.text('reason.retired', { option: this.name(option) }),
      option,
    };
  }

  #requirement(option: OptionIdentity, anyOf: readonly OptionIdentity[]): Reason {
    const offered = anyOf.filter((identity) => this.resolved.optionIndex.option(identity));
    const [key, needed] =
      offered.length > 0
        ? (['reason.requires', offered] as const)
        : (['reason.requiresNotOffered', anyOf] as const);
    const values = { option: this.name(option), needs: this.names(needed, 'or'), product: this.productName };
    return { kind: 'requires', message: this.messages.text(key, values), option, options: [...anyOf] };
  }

  #exclusion(option: OptionIdentity, other: OptionIdentity): Reason {
    const message = this.messages.text('reason.excludes', {
      option: this.name(option),
      other: this.name(other),
    });
    return { kind: 'excludes', message, option, options: [option, other] };
  }

  #hidden({ id, when }: NumberedGroup): Reason {
    const group = this.groupName(id);
    const condition = when && phraseOf(when, this).text;
    const message =
      condition && condition.length <= LONGEST_FORMULA
        ? this.messages.text('reason.onlyWith', { group, condition })
        : this.messages.text('input.hidden', { name: group });
    return { kind: 'hidden', message, group: id };
  }

  #rule(rule: Rule): string {
    const message = this.language.text(rule, 'message');
    if (message?.trim()) return message;
    const groups = groupsNamedBy(rule);
    if (rule.kind === 'assert' && ruleReferences(rule).length <= MOST_NAMES) {
      const sentence = demandOf(rule.expression, this);
      if (sentence.length <= LONGEST_FORMULA || groups.length === 0) return sentence;
    }
    const names = this.#listed(groups, (id) => this.groupName(id), 'and');
    return this.messages.text('reason.combinations', { count: groups.length, groups: names });
  }

  /** "A", "A and B", "A, B and C"; a long list ends in a count. */
  #listed<Item>(items: readonly Item[], nameOf: (item: Item) => string, joint: 'and' | 'or'): string {
    if (items.length <= MOST_NAMES) return this.messages.list(items.map(nameOf), joint);
    const names = items.slice(0, MOST_NAMES - 1).map(nameOf);
    const others = this.messages.text('list.others', { count: items.length - names.length });
    return this.messages.list([...names, others], joint);
  }
}
