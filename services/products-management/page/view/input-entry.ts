import type { Value } from '@configurator/contracts';
import { useState } from 'preact/hooks';
import type { PageMessages } from '../../messages/page.js';
import type { Input } from '../session/menu.js';
import { own } from '../session/records.js';
import type { Scene } from './scene.js';

export interface InputProps<Kind extends Input['kind']> {
  readonly scene: Scene;
  readonly input: Extract<Input, { kind: Kind }>;
}

export function labelOf({ name, required }: Input, words: PageMessages): string {
  return required ? name : words.text('field.optional', { name });
}

export function errorOf({ session, shown }: Scene, input: Input): string | undefined {
  const violation = own(shown.whole.inputStates, input.id)?.violation;
  // An empty field is no mistake until the shopper tries to confirm.
  const isEarly =
    violation?.code === 'INPUT_MISSING' && (!session.state.obstacles || shown.valueOf(input) !== undefined);
  return session.state.refusedInputs.get(input.id)?.message ?? (isEarly ? undefined : violation?.message);
}

/** What filling it in costs, such as "+€15.00, €1.00 per character". */
export function costOf({ shown }: Scene, input: Input, words: PageMessages): string | undefined {
  const { amount, perUnit } = own(shown.whole.inputStates, input.id)?.price ?? {};
  const currency = shown.price?.currency;
  if (currency === undefined) return undefined;
  const each = (rate: string): string => {
    if (input.kind === 'text') return words.text('field.perCharacter', { amount: rate });
    const unit = input.kind === 'number' ? input.unit : undefined;
    return unit
      ? words.text('field.perUnit', { amount: rate, unit })
      : words.text('field.each', { amount: rate });
  };
  const parts = [amount && words.money(amount, currency), perUnit && each(words.money(perUnit, currency))];
  return parts.filter(Boolean).join(' + ');
}

/** What the shopper entered, for as long as the choices do not hold it, and else what they hold. */
export function useEntry<Entry>(
  scene: Scene,
  input: Input,
  entryOf: (value: Value | undefined) => Entry,
  isTyping = false,
): [Entry, (entry: Entry) => void] {
  const { pending, refusedInputs } = scene.session.state;
  const saved = entryOf(scene.shown.valueOf(input));
  const refusal = refusedInputs.get(input.id);
  // A refused entry is still there when the shopper comes back from another step.
  const [entry, setEntry] = useState(refusal ? entryOf(refusal.entry) : saved);
  const isAhead = isTyping || pending.includes(`input ${input.id}`) || refusal !== undefined;
  if (!isAhead && String(entry) !== String(saved)) setEntry(saved);
  return [isAhead ? entry : saved, setEntry];
}
