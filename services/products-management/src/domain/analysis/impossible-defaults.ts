import { type Expression, OptionIdentity } from '@configurator/shared-kernel';
import { evaluate } from '../configurator/evaluate.js';
import type { Question } from '../configurator/question.js';
import { defaultsOf } from '../products/default-lists.js';
import type { Offer } from '../products/definition.js';
import { explanationOf, reasonsIn, sentencesOf } from './reasons.js';
import type { Doubt } from './warning.js';

const code = 'DEFAULT_IMPOSSIBLE';

/** Why an option cannot be had. Undefined for one that can. */
type Obstacle = (option: OptionIdentity) => Promise<string[]> | undefined;

function identitiesIn({ group }: Offer, ids: readonly string[] = []): OptionIdentity[] {
  return ids.map((id) => OptionIdentity.of(group, id));
}

/** Some of the options that every configuration has in which this holds. */
function demandedBy(when: Expression | undefined): OptionIdentity[] {
  if (when?.kind === 'option') return [when.option];
  return when?.kind === 'all' ? when.parts.flatMap(demandedBy) : [];
}

/** The defaults among these that cannot be had together, or with the options that call for them. */
async function clashAmong(
  question: Question,
  defaults: OptionIdentity[],
  occasion: OptionIdentity[] = [],
): Promise<Doubt[]> {
  const { optionIndex, engine, wording } = question;
  const selections = optionIndex.numbers([...new Set([...occasion, ...defaults])]);
  if (selections.length < 2) return [];
  const states = await engine.states(selections);
  if (states === 'unknown' || states.consistent) return [];
  const explanation = await explanationOf(question, { kind: 'inconsistent' }, { selections });
  const blamed = optionIndex.identities(explanation?.selections ?? selections);
  const options = blamed.filter((option) => defaults.includes(option));
  const others = blamed.filter((option) => !defaults.includes(option));
  if (options.length === 0) return [];
  const sentence =
    others.length > 0
      ? `The default for ${wording.names(others, 'and')} is ${wording.names(options, 'and')}, which does not go with it.`
      : `The defaults ${wording.names(options, 'and')} do not go together.`;
  return [
    { code, options, says: [sentence, ...sentencesOf(question, reasonsIn(question, explanation))].join(' ') },
  ];
}

async function inputDoubts(question: Question): Promise<Doubt[]> {
  const { resolved, wording } = question;
  const doubts: Doubt[] = [];
  for (const { id: input, default: value } of resolved.product.inputs ?? []) {
    if (typeof value !== 'number' || !resolved.steppedInputs.has(input)) continue;
    const { consistent } = (await evaluate(question.with({ inputs: { [input]: value } }), false)).summary;
    const says = `The default of ${wording.inputName(input)} is ${value}, which the rules never allow.`;
    if (!consistent) doubts.push({ code, input, says });
  }
  return doubts;
}

/** For a product that can be sold. */
export async function defaultDoubts(question: Question, obstacleTo: Obstacle): Promise<Doubt[]> {
  const { offers } = question.resolved.product;
  const doubts: Doubt[] = [];
  for (const offer of offers)
    for (const option of new Set(defaultsOf(offer).flatMap(({ ids }) => identitiesIn(offer, ids)))) {
      const why = await obstacleTo(option);
      const sentence = `${question.wording.name(option)} is a default, but nobody can choose it.`;
      if (why) doubts.push({ code, group: offer.group, option, says: [sentence, ...why].join(' ') });
    }
  const dead = new Set(doubts.map(({ option }) => option));
  const possible = (offer: Offer, ids?: readonly string[]): OptionIdentity[] =>
    identitiesIn(offer, ids).filter((option) => !dead.has(option));
  const always = offers.filter(({ when, defaultWhen }) => !when && !defaultWhen?.length);
  doubts.push(
    ...(await clashAmong(
      question,
      always.flatMap((offer) => possible(offer, offer.default)),
    )),
  );
  for (const offer of offers)
    for (const { when, default: ids } of offer.defaultWhen ?? [])
      doubts.push(...(await clashAmong(question, possible(offer, ids), demandedBy(when))));
  return [...doubts, ...(await inputDoubts(question))];
}
