import { folded } from '@configurator/catalog-files/parsing/names.js';
import { optionReference } from '@configurator/catalog-files/parsing/references.js';
import type { Evaluation, Form, Price } from '@configurator/contracts';
import { minorDigits } from '@configurator/shared-kernel';
import type { Suggesting } from './basket.js';

export type FormGroup = Form['groups'][number];

export interface Choice extends Readonly<Evaluation['options'][string]> {
  readonly reference: string;
  readonly option: FormGroup['options'][number];
}

const MOST_LINES = 50;

export const HELP = [
  'A number or name chooses an option, or takes it back. Enter goes on.',
  'Also: <number> x <quantity>, no <number> (declines a suggestion), why <number>,',
  'back, done (takes the suggestions), cheapest, quit.',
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

function isIn(choice: Pick<Choice, 'state' | 'suggested'>): boolean {
  return isTaken(choice) || choice.suggested === true;
}

export function ranges(allowed: readonly (readonly number[])[]): string {
  return allowed.map(([from, to]) => (from === to ? `${from}` : `${from} to ${to}`)).join(', ');
}

function remarkOn(
  choice: Choice,
  { options }: Evaluation,
  nameOf: (reference: string) => string,
): string | false {
  if (choice.state === 'implied') return 'needed';
  if (choice.state === 'blocked') return 'conflicts with your choices';
  if (choice.suggested) return 'suggested';
  if (choice.declined) return 'declined';
  const isThere = (each: string): boolean => options[each] !== undefined && isIn(options[each]);
  const unmet = choice.option.requires?.filter(({ anyOf }) => !anyOf.some(isThere)) ?? [];
  return (
    unmet.length > 0 && `needs ${unmet.map(({ anyOf }) => anyOf.map(nameOf).join(' or ')).join(', and ')}`
  );
}

function quantityOf(
  { reference, option: { quantity }, allowed }: Choice,
  { suggestion }: Suggesting,
): string | undefined {
  if (!quantity) return undefined;
  const range = ranges(allowed ?? [[quantity.min, quantity.max]]);
  const units = suggestion.quantities[reference];
  return units === undefined ? `${range} units` : `x ${units} (${range})`;
}

/** Of a long group: what is in the product, and the first that `search` finds, those without a conflict first. */
function listed(choices: readonly Choice[], search: string): Set<Choice> {
  const found = choices.filter(({ option }) => folded(option.name).includes(folded(search)));
  const isBlocked = ({ state }: Choice): number => Number(state === 'blocked');
  const first = found.toSorted((one, other) => isBlocked(one) - isBlocked(other)).slice(0, MOST_LINES);
  return new Set([...choices.filter(isIn), ...first]);
}

export function groupLines(
  group: FormGroup,
  evaluation: Suggesting,
  nameOf: (reference: string) => string,
  search: string,
): string[] {
  const { min, max } = group;
  const bounds = min === 0 ? `up to ${max}` : min === max ? String(min) : `${min} to ${max}`;
  const choices = choicesOf(group, evaluation);
  const shown = listed(choices, search);
  const width = Math.min(40, Math.max(...[...shown].map(({ option }) => option.name.length)));
  const { price } = evaluation.suggestion;
  const lines = choices.flatMap((choice, index) => {
    if (!shown.has(choice)) return [];
    const { option, totalDelta } = choice;
    const notes = [
      price && totalDelta && money(totalDelta, price.currency, 'always'),
      quantityOf(choice, evaluation),
      remarkOn(choice, evaluation, nameOf),
    ];
    const box = isIn(choice) ? '[x]' : choice.state === 'blocked' ? '[-]' : '[ ]';
    return `  ${box} ${String(index + 1).padStart(2)}  ${option.name.padEnd(width)}  ${notes.filter(Boolean).join(', ')}`.trimEnd();
  });
  const rest = choices.length - shown.size;
  if (rest > 0) lines.push(`  ... and ${rest} more. Type part of a name to find one.`);
  return ['', `${group.name} (choose ${bounds})`, ...(group.description?.split('\n') ?? []), ...lines];
}

export function priceLines({ lines, total, currency }: Price): string[] {
  const rows = [
    ...lines.map(({ name, amount, quantity = 1 }) => ({
      name: quantity > 1 ? `${quantity} x ${name}` : name,
      amount,
    })),
    { name: 'Total', amount: total },
  ];
  const width = Math.max(...rows.map(({ name }) => name.length));
  return [
    '',
    ...rows.map(({ name, amount }) => `  ${name.padEnd(width)}  ${money(amount, currency).padStart(12)}`),
  ];
}
