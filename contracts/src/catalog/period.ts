import type { Period } from '@configurator/shared-kernel';
import { z } from 'zod';

export const instantSchema = z.iso.datetime({
  offset: true,
  error: 'Expected an instant with its zone, such as "2027-03-01T00:00:00Z"',
});

export const period = {
  from: instantSchema.optional().describe('The first instant at which it holds.'),
  until: instantSchema.optional().describe('The first instant at which it no longer does.'),
} satisfies Record<keyof Period, z.ZodType>;

export const endsAfterItStarts = z.refine<Period>(
  ({ from = '', until = '' }) => !(Date.parse(until) <= Date.parse(from)),
  { error: '"until" must be later than "from"', path: ['until'] },
);
