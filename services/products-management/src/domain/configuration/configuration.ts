import type { Advisor, Assessment, Choices } from './advisor.js';

/** What the shopper was shown at the draft's last change, to tell later what the catalog has done to it. */
export interface LastSeen {
  /** The name of each selection, in their order. */
  readonly names: readonly string[];
  readonly complete: boolean;
  readonly total?: number;
}

interface Identified {
  readonly id: string;
  readonly product: string;
  /** Rises with each change. */
  readonly version: number;
}

export interface DraftConfiguration extends Identified {
  readonly status: 'draft';
  readonly choices: Choices;
  readonly lastSeen: LastSeen;
  readonly expiresAt: Date;
}

export interface ConfirmedConfiguration extends Identified {
  readonly status: 'confirmed';
  /** The Confirmation as JSON text, so that it reads the same, byte for byte, in every later version. */
  readonly frozen: string;
}

export type ProductConfiguration = DraftConfiguration | ConfirmedConfiguration;

/** Choices that have been accepted, with what follows from them. */
export interface Decision {
  readonly choices: Choices;
  readonly assessment: Assessment;
}

/** Names selections: by today's name, or by the one that the draft knew if it is no longer offered. */
export function namer(advisor: Advisor, draft: DraftConfiguration | undefined): (option: string) => string {
  let known: Map<string, string | undefined> | undefined;
  const formerName = (option: string): string | undefined =>
    (known ??= new Map(
      draft?.choices.selections.map((each, index) => [each, draft.lastSeen.names[index]]),
    )).get(option);
  return (option) => advisor.option(option)?.name ?? formerName(option) ?? option;
}

export function draftAfter(
  before: DraftConfiguration | Omit<Identified, 'version'>,
  { choices, assessment }: Decision,
  advisor: Advisor,
  expiresAt: Date,
): DraftConfiguration {
  const earlier = 'version' in before ? before : undefined;
  const { complete, price } = assessment.summary;
  return {
    status: 'draft',
    id: before.id,
    product: before.product,
    version: (earlier?.version ?? 0) + 1,
    choices,
    lastSeen: {
      names: choices.selections.map(namer(advisor, earlier)),
      complete,
      total: price?.total,
    },
    expiresAt,
  };
}
