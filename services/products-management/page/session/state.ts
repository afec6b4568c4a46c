import type { Confirmation, Draft, Evaluation, Explanation } from '@configurator/contracts';
import type { Menu } from './menu.js';

export type View = 'free' | 'steps';

/** What the shopper is told, and perhaps asked, when a click cannot simply be applied. */
export interface Question {
  readonly kind: 'switch' | 'remove' | 'implied' | 'impossible';
  readonly option: string;
  readonly message: string;
  readonly reasons: Explanation['reasons'];
  /** The way out: the draft that it starts from, its selections, and all that they lead to. */
  readonly proposal?: { readonly from: Draft; readonly selections: string[]; readonly outcome: Evaluation };
}

export interface State {
  readonly view: View;
  readonly configuration?: Draft | Confirmation;
  /** Absent for a confirmation, and for a draft whose product is gone. */
  readonly menu?: Menu;
  /** One entry for each action that is not answered yet: its option, or else its name. */
  readonly pending: readonly string[];
  /** The selections before each change, for undo. */
  readonly history: readonly (readonly string[])[];
  readonly question?: Question;
  readonly failure?: { readonly error: unknown; readonly retry?: () => void };
  /** Why the last attempt to confirm did not go through. */
  readonly obstacles?: readonly string[];
  /** Inputs whose last value was refused, so that the draft does not hold what their field shows. */
  readonly refusedInputs: ReadonlyMap<string, string>;
}
