import { type OptionIdentity, Refusal, type Selections } from '@configurator/shared-kernel';
import type { Configurator } from '../configurator/configurator.js';
import type { Evaluation } from '../configurator/evaluation.js';
import type { Values } from '../values/value.js';

/** All that a shopper has put into a configuration. */
export interface Contents {
  readonly selections: Selections;
  readonly inputs: Values;
  readonly currency: string | undefined;
}

/** What the shopper was shown at the draft's last change, to tell later what the catalog has done to it. */
export interface LastSeen {
  /** The name of each selection, in their order. */
  readonly names: readonly string[];
  readonly complete: boolean;
  readonly total?: number;
}

/** The state of a configuration until it is confirmed. */
export interface Draft extends Contents {
  readonly status: 'draft';
  readonly lastSeen: LastSeen;
  readonly expiresAt: Date;
}

/** Contents, with what follows from them today. */
export interface Evaluated extends Contents {
  readonly evaluation: Evaluation;
}

export async function evaluated(
  configurator: Configurator,
  { inputs, currency }: Omit<Contents, 'selections'>,
  selections: Selections,
): Promise<Evaluated> {
  const evaluation = await configurator.evaluate({ selections: selections.options, inputs, currency });
  return { selections, inputs, currency, evaluation };
}

/** Refuses selections that have no completion, with the smallest repair if there is one. */
export async function checkConsistent(configurator: Configurator, { evaluation }: Evaluated): Promise<void> {
  const { consistent, conflict } = evaluation.summary;
  if (consistent) return;
  const proposal = await configurator.repair(evaluation.question.choices);
  if (proposal) throw new Refusal('SELECTION_CONFLICT', conflict?.message ?? '', { conflict, proposal });
  throw new Refusal('PRODUCT_NOT_SELLABLE', `${configurator.productName} cannot be sold at the moment.`, {
    conflict,
  });
}

/** By today's names, or by those that the draft knew for options that are no longer offered. */
export function namesOf(
  configurator: Configurator,
  options: readonly OptionIdentity[],
  draft?: Draft,
): string[] {
  let known: Map<OptionIdentity, string | undefined> | undefined;
  const formerName = (option: OptionIdentity): string | undefined => {
    known ??= new Map(draft?.selections.options.map((each, index) => [each, draft.lastSeen.names[index]]));
    return known.get(option);
  };
  return options.map((option) => configurator.option(option)?.name ?? formerName(option) ?? option);
}
