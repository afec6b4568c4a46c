// What options require of each other, as far as a click has to keep it. The engine keeps all the rest.
import { type OptionIdentity, type Requirement, Selections } from '@configurator/shared-kernel';
import type { Repair } from '../configurator/answers.js';
import type { Configurator } from '../configurator/configurator.js';
import type { Option } from '../options/option.js';
import { type Contents, type Evaluated, evaluated } from './draft.js';

export async function missingFor(
  configurator: Configurator,
  contents: Contents,
  option: Option,
): Promise<Requirement[]> {
  // Most requirements are met by a selection, and then nothing needs to be asked of the engine.
  if (option.isEnabledBy(contents.selections)) return [];
  const { selections, evaluation } = await evaluated(configurator, contents, contents.selections);
  return option.unmetBy(selections).filter(({ anyOf }) => !anyOf.some((each) => evaluation.has(each)));
}

/** The repair that makes room for `option`, with what it needs. None if that would mean choosing for the shopper. */
export async function repairMeeting(
  configurator: Configurator,
  contents: Contents,
  option: OptionIdentity,
  missing: readonly Requirement[],
): Promise<Repair | undefined> {
  const repair = await configurator.repair(
    { ...contents, selections: contents.selections.options },
    { keep: option },
  );
  if (!repair) return undefined;
  const { selections, evaluation } = await evaluated(
    configurator,
    contents,
    Selections.of(repair.selections),
  );
  if (!missing.every(({ anyOf }) => anyOf.some((each) => evaluation.has(each)))) return undefined;
  const forced = missing.flatMap(
    ({ anyOf }) => anyOf.find((each) => evaluation.stateOf(each) === 'implied') ?? [],
  );
  const repaired = Selections.of([...selections.without([option]).options, ...forced, option]);
  return { selections: [...repaired.options], dropped: repair.dropped };
}

type Dependent = Requirement & { readonly selection: OptionIdentity };

/** By option, the selections that have it in a requirement, each with that requirement. */
function dependentsAmong(
  configurator: Configurator,
  selections: Selections,
): Map<OptionIdentity, Dependent[]> {
  const dependents = new Map<OptionIdentity, Dependent[]>();
  for (const selection of selections.options)
    for (const { anyOf } of configurator.option(selection)?.option.requirements ?? [])
      for (const needed of anyOf) {
        const known = dependents.get(needed) ?? [];
        known.push({ selection, anyOf });
        dependents.set(needed, known);
      }
  return dependents;
}

/** The selections that are left with a requirement unmet once `option` goes, and those that rest on them. */
export async function restingOn(
  configurator: Configurator,
  contents: Contents,
  option: OptionIdentity,
): Promise<OptionIdentity[]> {
  const dependents = dependentsAmong(configurator, contents.selections);
  const going = new Set([option]);
  const stays = (each: OptionIdentity): boolean => contents.selections.has(each) && !going.has(each);
  let before: Evaluated | undefined;
  for (const gone of going)
    for (const { selection, anyOf } of dependents.get(gone) ?? []) {
      if (!stays(selection) || anyOf.some(stays)) continue;
      const { evaluation } = (before ??= await evaluated(configurator, contents, contents.selections));
      if (!anyOf.some((each) => evaluation.stateOf(each) === 'implied')) going.add(selection);
    }
  return [...going].slice(1);
}
