import type * as wire from '@configurator/contracts';
import { decodeExpression, decodeTerm, encodeExpression, encodeTerm } from '@configurator/contracts/convert';
import { identified, OptionGroupIdentity, type OptionIdentity } from '@configurator/shared-kernel';
import type { Charge, PricedLines, Surcharge } from '../../domain/products/price-list.js';
import { converted, type KnownTo } from './converted.js';

type WireSurcharge = NonNullable<wire.PriceList['surcharges']>[number];
type WireCharge = Pick<WireSurcharge, 'amount' | 'per' | 'percent' | 'of' | 'grid'>;

function decodeLines(text: string): PricedLines {
  if (text === 'base') return { kind: 'base' };
  const group = OptionGroupIdentity.fromWildcard(text);
  return group ? { kind: 'group', group } : { kind: 'option', option: identified<OptionIdentity>(text) };
}

function encodeLines(lines: PricedLines): string {
  if (lines.kind === 'base') return 'base';
  return lines.kind === 'group' ? OptionGroupIdentity.wildcard(lines.group) : lines.option;
}

function decodeCharge({ amount = 0, per, percent, of, grid }: WireCharge): Charge {
  if (grid) return { kind: 'grid', grid: { ...grid, by: grid.by.map(decodeTerm) } };
  if (percent !== undefined) return { kind: 'percent', percent, ...(of && { of: of.map(decodeLines) }) };
  return { kind: 'amount', amount, ...(per !== undefined && { per: decodeTerm(per) }) };
}

function encodeCharge(charge: Charge): WireCharge {
  switch (charge.kind) {
    case 'amount':
      return { amount: charge.amount, ...(charge.per && { per: encodeTerm(charge.per) }) };
    case 'percent':
      return { percent: charge.percent, ...(charge.of && { of: charge.of.map(encodeLines) }) };
    case 'grid':
      return { grid: { ...charge.grid, by: charge.grid.by.map(encodeTerm) } };
  }
}

export function decodeSurcharge({ amount, per, percent, of, grid, ...heading }: WireSurcharge): Surcharge {
  heading satisfies KnownTo<Omit<Surcharge, 'charge'>, typeof heading>;
  return {
    ...converted(heading, { when: decodeExpression }),
    charge: decodeCharge({ amount, per, percent, of, grid }),
  };
}

export function encodeSurcharge({ charge, ...heading }: Surcharge): WireSurcharge {
  return { ...converted(heading, { when: encodeExpression }), ...encodeCharge(charge) };
}
