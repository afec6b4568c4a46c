import type { Confirmation, Draft, Explanation, Value } from '@configurator/contracts';
import type { PageMessages } from '../../messages/page.js';
import type { Choices } from './choices.js';
import type { Shown } from './shown.js';

export type View = 'free' | 'steps';

/** What the shopper is told, and perhaps asked, when a click cannot simply be applied. */
export interface Question {
  readonly kind: 'switch' | 'remove' | 'implied' | 'impossible';
  /** The name of what was clicked. */
  readonly subject: string;
  readonly message: string;
  readonly reasons: Explanation['reasons'];
  /** The way out: what it starts from, and all that it leads to. */
  readonly proposal?: { readonly from: Shown; readonly outcome: Shown };
}

export interface RefusedInput {
  readonly message: string;
  /** What was sent, or else the text that could not be read. */
  readonly entry: Value | undefined;
  readonly wasSent: boolean;
}

export interface State {
  readonly words: PageMessages;
  /** Absent while the product decides. */
  readonly view?: View;
  readonly step?: string;
  /** What was last read or stored. There is none before the first change. */
  readonly configuration?: Draft | Confirmation;
  /** Absent for a confirmation, and for a draft whose product is gone. */
  readonly shown?: Shown;
  /** One entry for each action that is not answered yet: its option, or else its name. */
  readonly pending: readonly string[];
  /** The choices before each change of options, for undo. */
  readonly history: readonly Choices[];
  /** What the last click brought and took in other groups than its own. */
  readonly sideEffects?: { readonly gained: readonly string[]; readonly lost: readonly string[] };
  readonly question?: Question;
  readonly failure?: { readonly error: unknown; readonly retry?: () => void };
  /** Why the last attempt to confirm did not go through. */
  readonly obstacles?: readonly string[];
  /** Inputs whose last value was refused, so that the choices do not hold what their field shows. */
  readonly refusedInputs: ReadonlyMap<string, RefusedInput>;
}
