import type { Confirmation } from '@configurator/contracts';
import type { PageMessages } from '../../messages/page.js';
import type { Input } from '../session/menu.js';
import type { Shown } from '../session/shown.js';

/** A draft or a confirmation, as a bill lists it. */
export interface Contents extends Pick<Confirmation, 'inputItems' | 'price' | 'leadTimeDays'> {
  readonly items: readonly (Confirmation['items'][number] & { readonly isOpen?: boolean })[];
}

function inputText(shown: Shown, input: Input, words: PageMessages): string | undefined {
  const value = shown.isVisible(input) ? shown.valueOf(input) : undefined;
  if (value === undefined) return undefined;
  if (input.kind === 'number') return words.number(Number(value), input.unit);
  if (input.kind === 'text') return String(value);
  const ids = [value].flat();
  return input.values.flatMap(({ id, name }) => (ids.includes(id) ? name : [])).join(', ');
}

export function contentsOf(shown: Shown, words: PageMessages): Contents {
  const { menu, price, whole } = shown;
  const items = menu.groups
    .flatMap((group) => shown.optionsIn(group))
    .map((option) => ({
      option: option.reference,
      name: option.name,
      groupName: option.group.name,
      implied: shown.isFixed(option.reference) && !shown.choices.selections.includes(option.reference),
      quantity: shown.quantityOf(option),
      isOpen: !shown.isTicked(option),
    }));
  const inputItems = menu.form.inputs.flatMap((input) => {
    const text = inputText(shown, input, words);
    return text ? [{ input: input.id, name: input.name, text }] : [];
  });
  return { items, inputItems, price, leadTimeDays: whole.leadTimeDays };
}
