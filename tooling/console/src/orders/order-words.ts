import type { Confirmation } from '@configurator/contracts/client';

/** Each option with its group, and each input with its value. */
export function choicesOf({ items, inputItems }: Confirmation): [label: string, choice: string][] {
  return [
    ...items.map(({ groupName, name, quantity = 1 }): [string, string] => [
      groupName,
      quantity > 1 ? `${quantity} × ${name}` : name,
    ]),
    ...inputItems.map(({ name, text }): [string, string] => [name, text]),
  ];
}
