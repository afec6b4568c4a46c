import type { Repair } from '@configurator/contracts';
import { Refusal } from '@configurator/shared-kernel';
import type { Advisor, Assessment, Choices, OfferedOption } from './advisor.js';
import type { Decision } from './configuration.js';

export interface Click {
  readonly option: string;
  /** Take the proposal instead of refusing with it. */
  readonly resolve: boolean;
}

type Requirement = readonly string[];

export function offeredOrRefuse(advisor: Advisor, option: string): OfferedOption {
  const offered = advisor.option(option);
  if (!offered)
    throw new Refusal('UNEXPECTED_OPTION', `${advisor.productName} does not offer "${option}".`, { option });
  return offered;
}

export async function decide(
  advisor: Advisor,
  choices: Choices,
  selections: readonly string[],
): Promise<Decision> {
  const next = { ...choices, selections };
  return { choices: next, assessment: await advisor.assess(next) };
}

function isMet(anyOf: Requirement, selections: ReadonlySet<string>, assessment?: Assessment): boolean {
  return anyOf.some((each) => selections.has(each) || assessment?.stateOf(each) === 'implied');
}

function unmet(
  requires: readonly Requirement[],
  selections: ReadonlySet<string>,
  assessment?: Assessment,
): Requirement[] {
  return requires.filter((anyOf) => !isMet(anyOf, selections, assessment));
}

function names(advisor: Advisor, options: readonly string[], joint: string): string {
  return options.map((option) => advisor.option(option)?.name ?? option).join(` ${joint} `);
}

/** The repair that makes room for `option`, with what it needs. None if that would mean choosing for the shopper. */
async function withPrerequisites(
  advisor: Advisor,
  choices: Choices,
  option: string,
  missing: readonly Requirement[],
): Promise<Repair | undefined> {
  const repair = await advisor.repair(choices.selections, option);
  if (!repair) return undefined;
  const { assessment } = await decide(advisor, choices, repair.selections);
  if (unmet(missing, new Set(repair.selections), assessment).length > 0) return undefined;
  const forced = missing.flatMap(
    (anyOf) => anyOf.find((each) => assessment.stateOf(each) === 'implied') ?? [],
  );
  const kept = repair.selections.filter((each) => each !== option);
  return { selections: [...new Set([...kept, ...forced, option])], dropped: repair.dropped };
}

export async function select(
  advisor: Advisor,
  choices: Choices,
  { option, resolve }: Click,
): Promise<Decision> {
  const { name, group, replaces, requires } = offeredOrRefuse(advisor, option);
  const { selections } = choices;
  const chosen = new Set(selections);
  if (chosen.has(option)) return decide(advisor, choices, selections);

  // Most requirements are met by a selection, and then nothing needs to be asked of the engine.
  let missing = unmet(requires, chosen);
  if (missing.length > 0) missing = unmet(missing, chosen, await advisor.assess(choices));
  if (missing.length > 0) {
    const proposal = await withPrerequisites(advisor, choices, option, missing);
    if (resolve && proposal) return decide(advisor, choices, proposal.selections);
    const needs = missing.map((anyOf) => names(advisor, anyOf, 'or')).join(', and ');
    const details = { option, requires: missing.map((anyOf) => ({ anyOf })), proposal };
    throw new Refusal('OPTION_DEPENDENCIES_MISSING', `${name} needs ${needs}.`, details);
  }

  const others = replaces ? selections.filter((each) => !each.startsWith(`${group}:`)) : selections;
  const decision = await decide(advisor, choices, [...others, option]);
  if (decision.assessment.summary.consistent) return decision;
  const proposal = await advisor.repair(selections, option);
  if (resolve && proposal) return decide(advisor, choices, proposal.selections);
  const conflict = await advisor.explain(selections, option);
  throw new Refusal('SELECTION_CONFLICT', conflict.message, { option, conflict, proposal });
}

/** By option, the selections that have it in a requirement, each with that requirement. */
function leaningOn(advisor: Advisor, selections: readonly string[]): Map<string, [string, Requirement][]> {
  const leaning = new Map<string, [string, Requirement][]>();
  for (const selection of selections)
    for (const anyOf of advisor.option(selection)?.requires ?? [])
      for (const needed of anyOf) {
        const known = leaning.get(needed) ?? [];
        known.push([selection, anyOf]);
        leaning.set(needed, known);
      }
  return leaning;
}

/** Takes `option` out, then the selections that are left with a requirement unmet, and those that rest on them. */
async function without(advisor: Advisor, choices: Choices, option: string): Promise<Repair> {
  const leaning = leaningOn(advisor, choices.selections);
  const staying = new Set(choices.selections);
  staying.delete(option);
  const going = [option];
  let before: Assessment | undefined;
  for (const gone of going)
    for (const [other, anyOf] of leaning.get(gone) ?? []) {
      if (!staying.has(other) || isMet(anyOf, staying)) continue;
      before ??= await advisor.assess(choices);
      if (isMet(anyOf, staying, before)) continue;
      staying.delete(other);
      going.push(other);
    }
  return { selections: [...staying], dropped: going.slice(1) };
}

export async function unselect(
  advisor: Advisor,
  choices: Choices,
  { option, resolve }: Click,
): Promise<Decision> {
  if (!choices.selections.includes(option))
    throw new Refusal('OPTION_NOT_SELECTED', `${names(advisor, [option], '')} is not one of your choices.`, {
      option,
    });
  const { selections, dropped } = await without(advisor, choices, option);
  if (dropped.length === 0 || resolve) return decide(advisor, choices, selections);
  const message = `${names(advisor, dropped, 'and')} ${dropped.length > 1 ? 'need' : 'needs'} ${names(advisor, [option], '')}.`;
  throw new Refusal('SELECTION_CONFLICT', message, { option, proposal: { selections, dropped } });
}
