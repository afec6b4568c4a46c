import type { OptionIdentity } from '@configurator/shared-kernel';
import type { Configurator } from '../configurator/configurator.js';
import { type Evaluated, type LastSeen, only, type SeenContents } from './draft.js';
import { isDecided, totalOf } from './shown.js';

/** Names an option as today's catalog does, or as the draft knew it if it is no longer offered. */
export function namer(configurator: Configurator, draft?: SeenContents): (option: OptionIdentity) => string {
  let known: Map<OptionIdentity, string | undefined> | undefined;
  return (option) => {
    if (!draft || configurator.option(option)) return configurator.name(option);
    const { names, filledIn } = draft.lastSeen;
    known ??= new Map([
      ...draft.selections.options.map((each, index) => [each, names[index]] as const),
      ...(filledIn?.options ?? []),
    ]);
    return known.get(option) ?? option;
  };
}

export function lastSeenOf(
  { contents, evaluation, shown }: Evaluated,
  nameOf: (option: OptionIdentity) => string,
): LastSeen {
  const { selections, quantities, inputs } = contents;
  const names = selections.options.map(nameOf);
  // The total of a broken draft lacks all that is implied, so a later one cannot be compared with it.
  if (!evaluation.summary.consistent) return { names, complete: false };
  const filledIn = {
    options: shown.options
      .filter((each) => !selections.has(each))
      .map((each) => [each, nameOf(each)] as const),
    quantities: only(shown.quantities, (option) => !Object.hasOwn(quantities, option)),
    inputs: only(shown.inputs, (input) => !Object.hasOwn(inputs, input)),
  };
  return { names, complete: isDecided(evaluation), total: totalOf(evaluation), filledIn };
}
