import { Refusal } from '@configurator/shared-kernel';
import type { Document } from 'mongodb';
import type { ConfigurationQuery, Listed } from '../../../application/configurations/ports.js';
import type { Confirmation } from '../../../domain/configuration/confirmation.js';

export const NEWEST_FIRST = { listedAt: -1, _id: -1 } as const;

/** So that "muller" finds "Müller". */
function folded(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{Mark}/gu, '')
    .toLowerCase();
}

function split(text: string): string[] {
  return [
    ...new Set(
      folded(text)
        .split(/[\s\p{Control}]+/u)
        .filter(Boolean),
    ),
  ];
}

export function wordsOf({ productName, sku, items, parts = [], inputItems }: Confirmation): string {
  const named = [...items, ...parts].flatMap((each) => [each.name, each.sku]);
  return split([productName, sku, ...named, ...inputItems.map(({ text }) => text)].join(' ')).join(' ');
}

export function cursorOf({ configuration, listedAt }: Listed): string {
  return `${listedAt.getTime()}.${configuration.id}`;
}

function after(cursor: string): Document {
  const [, time, _id] = /^(\d{1,15})\.([\w-]+)$/.exec(cursor) ?? [];
  if (time === undefined) throw new Refusal('INVALID_REQUEST', 'The cursor is not one that this list gave.');
  const listedAt = new Date(Number(time));
  return { listedAt: { $lte: listedAt }, $or: [{ listedAt: { $lt: listedAt } }, { _id: { $lt: _id } }] };
}

function containing(word: string): Document {
  const $regex = word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  return {
    $or: [{ words: { $regex } }, { product: { $regex, $options: 'i' } }, { _id: { $regex: `^${$regex}` } }],
  };
}

export function filterOf({ status, product, search = '', cursor }: ConfigurationQuery, now: Date): Document {
  return {
    // Naming both lets one index serve every list, without a sort.
    status: status ?? { $in: ['draft', 'confirmed'] },
    ...(product && { product }),
    expiresAt: { $not: { $lte: now } },
    $and: [cursor === undefined ? {} : after(cursor), ...split(search).map(containing)],
  };
}
