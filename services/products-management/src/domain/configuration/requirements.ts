// What options require of each other, as far as a click has to keep it. The engine keeps all the rest.
import { type OptionIdentity, type Requirement, Selections } from '@configurator/shared-kernel';
import type { Repair } from '../configurator/answers.js';
import type { Configurator } from '../configurator/configurator.js';
import { choicesOf, type Contents, type Evaluated, evaluated, repaired } from './draft.js';

/** The repair that makes room for `option`, with what it needs. None if that would mean choosing for the shopper. */
export async function repairMeeting(
  configurator: Configurator,
  contents: Contents,
  option: OptionIdentity,
  missing: readonly Requirement[],
): Promise<Repair | undefined> {
  const repair = await configurator.repair(choicesOf(contents), { keep: option });
  if (!repair) return undefined;
  const { evaluation } = await evaluated(configurator, repaired(contents, repair));
  if (!missing.every(({ anyOf }) => anyOf.some((each) => evaluation.has(each)))) return undefined;
  const forced = missing.flatMap(
    ({ anyOf }) => anyOf.find((each) => evaluation.stateOf(each) === 'implied') ?? [],
  );
  const others = repair.selections.filter((each) => each !== option);
  return { ...repair, selections: [...Selections.of([...others, ...forced, option]).options] };
}

type Dependent = Requirement & { readonly selection: OptionIdentity };

/** By option, the selections that have it in a requirement, each with that requirement. */
function dependentsAmong(
  configurator: Configurator,
  selections: readonly OptionIdentity[],
): Map<OptionIdentity, Dependent[]> {
  const dependents = new Map<OptionIdentity, Dependent[]>();
  for (const selection of selections)
    for (const { anyOf } of configurator.option(selection)?.option.requirements ?? [])
      for (const needed of anyOf) {
        const known = dependents.get(needed) ?? [];
        known.push({ selection, anyOf });
        dependents.set(needed, known);
      }
  return dependents;
}

function holds({ contents, evaluation }: Evaluated, option: OptionIdentity): boolean {
  return contents.selections.has(option) || evaluation.has(option) || evaluation.isSuggested(option);
}

/**
 * The earlier selections that a click leaves with a requirement unmet, and those that rest on them. What the click
 * took away meets none, even if they imply it.
 */
export function strandedBy(
  configurator: Configurator,
  before: Evaluated,
  after: Evaluated,
): OptionIdentity[] {
  const earlier = before.contents.selections;
  const gone = new Set(earlier.without(after.contents.selections.options).options);
  if (gone.size === 0) return [];
  const dependents = dependentsAmong(configurator, earlier.without(gone).options);
  const stranded = new Set<OptionIdentity>();
  const stays = (each: OptionIdentity): boolean =>
    holds(after, each) && !gone.has(each) && !stranded.has(each);
  const lost = [...dependents.keys()].filter((each) => holds(before, each) && !stays(each));
  for (const needed of lost)
    for (const { selection, anyOf } of dependents.get(needed) ?? []) {
      if (stranded.has(selection) || anyOf.some(stays)) continue;
      stranded.add(selection);
      lost.push(selection);
    }
  return [...stranded];
}
