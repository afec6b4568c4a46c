import { optionReference } from '@configurator/catalog-files/parsing/references.js';
import type { Evaluation, Form, Price } from '@configurator/contracts';
import { minorDigits } from '@configurator/shared-kernel';

export type FormGroup = Form['groups'][number];

export interface Choice extends Readonly<Evaluation['options'][string]> {
  readonly reference: string;
  readonly option: FormGroup['options'][number];
}

export const HELP = [
  'A number or name chooses an option, or takes it back. Enter goes on.',
  'Also: why <number>, back, done (fills in the defaults), cheapest, quit.',
];

export function money(amount: number, currency: string, signDisplay: 'auto' | 'always' = 'auto'): string {
  const digits = minorDigits(currency);
  const decimals = { minimumFractionDigits: digits, maximumFractionDigits: digits };
  return new Intl.NumberFormat('en', { style: 'currency', currency, signDisplay, ...decimals }).format(
    amount / 10 ** digits,
  );
}

/** What no configuration can have is left out, and so the numbers never shift. */
export function choicesOf(group: FormGroup, { options }: Evaluation): Choice[] {
  return group.options.flatMap((option) => {
    const reference = optionReference(group.id, option.id);
    const standing = options[reference];
    return standing && standing.state !== 'unavailable' ? { ...standing, reference, option } : [];
  });
}

export function isTaken({ state }: Pick<Choice, 'state'>): boolean {
  return state === 'selected' || state === 'implied';
}

function remarkOn(
  choice: Choice,
  evaluation: Evaluation,
  nameOf: (reference: string) => string,
): string | false {
  if (choice.state === 'implied') return 'included';
  if (choice.state === 'blocked') return 'conflicts with your choices';
  const unmet = choice.option.requires?.filter(
    ({ anyOf }) => !anyOf.some((each) => isTaken(evaluation.options[each] ?? { state: 'unavailable' })),
  );
  return (
    !choice.enabled &&
    `needs ${unmet?.map(({ anyOf }) => anyOf.map(nameOf).join(' or ')).join(', and ') ?? ''}`
  );
}

export function groupLines(
  group: FormGroup,
  evaluation: Evaluation,
  nameOf: (reference: string) => string,
): string[] {
  const { min, max } = group;
  const bounds = min === 0 ? `up to ${max}` : min === max ? String(min) : `${min} to ${max}`;
  const choices = choicesOf(group, evaluation);
  const width = Math.min(40, Math.max(...choices.map(({ option }) => option.name.length)));
  const { price } = evaluation;
  const lines = choices.map((choice, index) => {
    const { option, priceDelta } = choice;
    const notes = [
      price && priceDelta && !isTaken(choice) && money(priceDelta, price.currency, 'always'),
      group.default.includes(option.id) && 'default',
      remarkOn(choice, evaluation, nameOf),
    ];
    const box = isTaken(choice) ? '[x]' : choice.state === 'blocked' ? '[-]' : '[ ]';
    return `  ${box} ${String(index + 1).padStart(2)}  ${option.name.padEnd(width)}  ${notes.filter(Boolean).join(', ')}`.trimEnd();
  });
  return ['', `${group.name} (choose ${bounds})`, ...(group.description?.split('\n') ?? []), ...lines];
}

export function priceLines({ lines, total, currency }: Price): string[] {
  const rows = [...lines, { name: 'Total', amount: total }];
  const width = Math.max(...rows.map(({ name }) => name.length));
  return [
    '',
    ...rows.map(({ name, amount }) => `  ${name.padEnd(width)}  ${money(amount, currency).padStart(12)}`),
  ];
}
