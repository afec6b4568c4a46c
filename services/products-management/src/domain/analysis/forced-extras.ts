import type { OptionIdentity } from '@configurator/shared-kernel';
import type { Question } from '../configurator/question.js';
import type { Explanation } from '../engine/index.js';
import type { PriceList } from '../products/price-list.js';
import type { NumberedGroup, NumberedOption } from '../resolved-product/option-index.js';
import { explanationOf, reasonsIn, sentencesOf } from './reasons.js';
import type { Doubt } from './warning.js';

const code = 'OPTIONAL_BUT_FORCED';

function costsMoney({ identity, group }: NumberedOption, { options, surcharges = [] }: PriceList): boolean {
  return (
    (options?.[identity] ?? 0) > 0 ||
    surcharges.some(({ when, charge }) => {
      const isFor =
        when?.kind === 'option'
          ? when.option === identity
          : when?.kind === 'group' && when.group === group.id;
      return (
        isFor && (charge.kind === 'grid' || (charge.kind === 'amount' ? charge.amount : charge.percent) > 0)
      );
    })
  );
}

function told(question: Question, sentence: string, explanation: Explanation | undefined): string {
  return [sentence, ...sentencesOf(question, reasonsIn(question, explanation))].join(' ');
}

/** Only a circuit is asked, as a search could take seconds for each group. */
async function isUnavoidable({ engine }: Question, options: readonly NumberedOption[]): Promise<boolean> {
  if (engine.kind === 'search' || options.length === 0) return false;
  const states = await engine.states([], undefined, { declined: options.map(({ number }) => number) });
  return states !== 'unknown' && !states.consistent;
}

async function forcedOption(
  question: Question,
  { identity: option, number, group }: NumberedOption,
): Promise<Doubt> {
  const sentence = `${question.wording.name(option)} is a paid extra that looks optional, but every order must have it.`;
  const explanation = await explanationOf(question, { kind: 'implied', option: number });
  return { code, group: group.id, option, says: told(question, sentence, explanation) };
}

async function forcedGroup(
  question: Question,
  { id: group }: NumberedGroup,
  paid: readonly NumberedOption[],
): Promise<Doubt> {
  const sentence = `${question.wording.groupName(group)} looks optional, but every order must have one of its paid options.`;
  const explanation = await explanationOf(
    question,
    { kind: 'inconsistent' },
    { declined: paid.map(({ number }) => number) },
  );
  return { code, group, says: told(question, sentence, explanation) };
}

/** The paid extras of a sellable product that no shopper can do without. One that is free costs nobody anything. */
export async function forcedExtraDoubts(
  question: Question,
  core: ReadonlySet<OptionIdentity>,
): Promise<Doubt[]> {
  const { prices = [] } = question.resolved.product;
  const extras = question.optionIndex.groups
    .filter(({ min }) => min === 0)
    .map((group) => ({
      group,
      paid: group.options.filter((option) => prices.some((list) => costsMoney(option, list))),
    }));
  const mayBeForced = await isUnavoidable(
    question,
    extras.flatMap(({ paid }) => paid),
  );
  const doubts: Doubt[] = [];
  for (const { group, paid } of extras) {
    const forced = paid.filter(({ identity }) => core.has(identity));
    for (const option of forced) doubts.push(await forcedOption(question, option));
    if (mayBeForced && forced.length === 0 && (await isUnavoidable(question, paid)))
      doubts.push(await forcedGroup(question, group, paid));
  }
  return doubts;
}
