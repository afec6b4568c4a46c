import type { OptionIdentity } from '@configurator/shared-kernel';
import type { Explanation } from '../engine/index.js';
import { itemAt, type NumberedOption } from '../resolved-product/option-index.js';
import type { Conflict, Reason } from './answers.js';
import { Figures } from './figures.js';
import { valueText } from './inputs.js';
import { inputIds } from './numbers.js';
import type { Question } from './question.js';
import type { Wording } from './wording.js';

const MOST_SENTENCES = 6;

function reasonsOf(wording: Wording, { constraints, minimums, maximums }: Explanation): Reason[] {
  const { clauses, optionIndex } = wording.resolved;
  return [
    ...constraints.map((index) => wording.clause(itemAt(clauses, index))),
    ...minimums.map((index) => wording.minimum(itemAt(optionIndex.groups, index))),
    ...maximums.map((index) => wording.maximum(itemAt(optionIndex.groups, index))),
  ];
}

/** That a single-choice group holds one choice goes without saying, unless there is nothing else to say. */
function worthTelling({ resolved }: Wording, reasons: readonly Reason[]): readonly Reason[] {
  const telling = reasons.filter(
    ({ kind, group }) => kind !== 'max' || !group || resolved.optionIndex.group(group)?.max !== 1,
  );
  return telling.length > 0 ? telling : reasons;
}

function ended(message: string): string {
  return /\p{P}$/u.test(message) ? message : `${message}.`;
}

/** The given numbers that take part, and what is wrong with any of them by itself. */
function numberSentences(
  { resolved, wording, choices }: Question,
  { quantities = [], inputs = [] }: Omit<Conflict, 'message'>,
): string[] {
  const { messages, language } = wording;
  const unitsOf = (option: OptionIdentity): number => choices.quantities?.[option] ?? 1;
  const entries = [
    ...quantities.map((option) =>
      messages.text('figures.units', { units: unitsOf(option), option: wording.name(option) }),
    ),
    ...inputs.flatMap((id) => {
      const [input, value] = [resolved.steppedInputs.get(id)?.definition, choices.inputs[id]];
      if (!input || value === undefined) return [];
      return messages.text('figures.input', {
        input: language.name(input),
        value: valueText(input, value, language),
      });
    }),
  ];
  if (entries.length === 0) return [];
  const faults = quantities.flatMap((option) => wording.quantityFault(option, unitsOf(option)) ?? []);
  return [...faults, messages.text('figures.youEntered', { entries: messages.list(entries, 'and') })];
}

function messageOf(question: Question, conflict: Omit<Conflict, 'message'>): string {
  const { wording } = question;
  const { reasons, declined = [], quantities = [] } = conflict;
  // An option that is told with its quantity is not told twice.
  const selections = conflict.selections.filter((option) => !quantities.includes(option));
  const { messages } = wording;
  const told = worthTelling(wording, reasons);
  const sentences = [...new Set(told.map(({ message }) => ended(message)))];
  const count = sentences.splice(MOST_SENTENCES).length;
  if (count > 0) sentences.push(messages.text('conflict.moreRules', { count }));
  if (selections.length > 0) {
    const options = wording.names(selections, 'and');
    const [only, another] = sentences;
    // A rule's own message may be in any language and form, so no clause is hung on it.
    if (only && !another && told[0]?.kind !== 'rule')
      sentences[0] = messages.text('conflict.andYouChose', { reason: only.slice(0, -1), options });
    else sentences.push(messages.text('conflict.youChose', { options }));
  }
  if (declined.length > 0)
    sentences.push(messages.text('conflict.youDeclined', { options: wording.names(declined, 'and') }));
  return [...sentences, ...numberSentences(question, conflict)].join(' ');
}

/** A rule's reason goes on to say its numbers, where the shopper's choices and the `blocked` option settle it. */
export function conflictOf(question: Question, explanation: Explanation, blocked?: NumberedOption): Conflict {
  const { resolved, wording, optionIndex, terms, choices, ruledOut } = question;
  const figures = new Figures(question, blocked);
  const reasons = reasonsOf(wording, explanation).map((reason, place) => {
    const clause = resolved.clauses[explanation.constraints[place] ?? -1];
    const sentences = clause ? figures.sentencesOn(clause) : [];
    return sentences.length > 0
      ? { ...reason, message: [ended(reason.message), ...sentences].join(' ') }
      : reason;
  });
  const withheld = explanation.withheld.flatMap(
    (option) => wording.unsold(itemAt(optionIndex.options, option), terms) ?? [],
  );
  const conflict = {
    selections: optionIndex.identities(explanation.selections),
    declined: choices.declined?.length ? optionIndex.identities(explanation.declined) : undefined,
    quantities: ruledOut.quantities?.length ? optionIndex.identities(explanation.quantities) : undefined,
    inputs: ruledOut.inputs?.length ? inputIds(resolved, explanation.inputs) : undefined,
    reasons: [...reasons, ...withheld],
  };
  return { message: messageOf(question, conflict), ...conflict };
}

/** One that blames nothing. */
export function plainConflict({ choices }: Question, message: string): Conflict {
  return { message, selections: [], declined: choices.declined?.length ? [] : undefined, reasons: [] };
}

/** A selection that cannot be had at all is a conflict by itself. */
export function lostConflict(question: Question, option: OptionIdentity, reason: Reason): Conflict {
  return { ...plainConflict(question, reason.message), selections: [option], reasons: [reason] };
}

/** If not, the product cannot be sold whatever is chosen. */
export function blamesShopper({
  selections,
  declined = [],
  quantities = [],
  inputs = [],
}: Conflict): boolean {
  return [selections, declined, quantities, inputs].some(({ length }) => length > 0);
}

/** Why choices that are known to have no completion have none. */
export async function whyInconsistent(question: Question): Promise<Conflict> {
  const { wording, optionIndex, engine, terms, selections, ruledOut } = question;
  const [lost] = selections.notOffered;
  if (lost !== undefined) return lostConflict(question, lost, wording.notOffered(lost));
  const explanation = await engine.explain(selections.offered, { kind: 'inconsistent' }, ruledOut);
  const conflict =
    typeof explanation === 'object'
      ? conflictOf(question, explanation)
      : {
          ...plainConflict(question, wording.messages.text('conflict.outOfTime')),
          selections: optionIndex.identities(selections.offered),
        };
  for (const option of optionIndex
    .numbers(conflict.selections)
    .map((each) => itemAt(optionIndex.options, each))) {
    const unsold = wording.unsold(option, terms);
    if (unsold) return lostConflict(question, option.identity, unsold);
  }
  return conflict;
}
