import { expressionReferences, type OptionIdentity, propertyOf, same } from '@configurator/shared-kernel';
import type { Reason } from '../configurator/answers.js';
import type { Question } from '../configurator/question.js';
import type { Explanation } from '../engine/index.js';
import { itemAt, type NumberedOption } from '../resolved-product/option-index.js';
import { explanationOf, type HasTime, reasonsIn } from './reasons.js';

/** An explanation that reads only the properties of its option, and so holds for others that have the same. */
interface Precedent {
  readonly option: NumberedOption;
  readonly explanation: Explanation;
  readonly properties: readonly string[];
  readonly named: ReadonlySet<OptionIdentity>;
}

function precedentsFrom(
  { resolved }: Question,
  option: NumberedOption,
  explanation: Explanation,
): Precedent[] {
  const expressions = explanation.constraints.flatMap((index) => {
    const clause = itemAt(resolved.clauses, index);
    return clause.kind === 'rule' && clause.rule.kind === 'assert' ? clause.rule.expression : [];
  });
  if (expressions.length < explanation.constraints.length) return [];
  const references = expressions.flatMap((each) => expressionReferences(each));
  const own = references.filter(({ group }) => group === option.group.id);
  const named = new Set(own.flatMap((reference) => reference.option ?? []));
  const properties = own.flatMap(({ property }) => property ?? []);
  return named.has(option.identity) ? [] : [{ option, explanation, properties, named }];
}

function covers({ option, properties, named }: Precedent, other: NumberedOption): boolean {
  const [mine, theirs] = [option.option.definition, other.option.definition];
  return (
    option.group === other.group &&
    !named.has(other.identity) &&
    same(mine.quantity, theirs.quantity) &&
    properties.every((property) => same(propertyOf(mine, property), propertyOf(theirs, property)))
  );
}

/** Says why options are dead. Hundreds of parts may be so for one socket that nothing fits, which is worked out once. */
export class DeadOptions {
  readonly #question: Question;
  readonly #precedents: Precedent[] = [];

  constructor(question: Question) {
    this.#question = question;
  }

  /** Why no valid configuration has the option, in principle or else at present. None if there is no time. */
  async why(identity: OptionIdentity, inPrinciple: boolean, hasTime: HasTime): Promise<Reason[]> {
    const question = this.#question;
    const { optionIndex, wording, terms } = question;
    const option = optionIndex.option(identity);
    if (!option) return [wording.notOffered(identity)];
    const unsold = (option.option.retired || !inPrinciple) && wording.unsold(option, terms);
    if (unsold) return [unsold];
    const claim = { kind: 'blocked', option: option.number } as const;
    if (!inPrinciple)
      return reasonsIn(question, await explanationOf(question, claim, { withheld: terms.withheld }, hasTime));
    const precedent = this.#precedents.find((each) => covers(each, option));
    const explanation = precedent?.explanation ?? (await explanationOf(question, claim, {}, hasTime));
    if (explanation && !precedent) this.#precedents.push(...precedentsFrom(question, option, explanation));
    return reasonsIn(question, explanation);
  }
}
