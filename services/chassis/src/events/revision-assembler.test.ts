import { expect, test } from '@jest/globals';
import { RevisionAssembler } from './revision-assembler.js';

const held = { revision: 4, commit: 'd' };
const event = (index, more = {}) => ({
  type: 'options.rule.deleted.v1',
  subject: `r${index}`,
  data: { id: `r${index}` },
  revision: 5,
  commit: 'e',
  parent: 'd',
  index,
  count: 2,
  ...more,
});

test('a revision is handed over once it is whole, with its events in order', () => {
  const assembler = new RevisionAssembler();
  expect([assembler.add(held, event(1)), assembler.add(held, event(1))]).toEqual(['waiting', 'waiting']);
  expect(assembler.add(held, event(0))).toMatchObject({
    parent: held,
    head: { revision: 5, commit: 'e' },
    announcements: [{ id: 'r0' }, { id: 'r1' }],
  });
});

test('halves of two revisions with one number are never joined', () => {
  const assembler = new RevisionAssembler();
  assembler.add(held, event(0));
  expect(assembler.add(held, event(1, { commit: 'other' }))).toBe('waiting');
});

test.each([
  [{ revision: 4 }, 'seen'],
  [{ revision: 6 }, 'gap'],
  [{ parent: 'another history' }, 'gap'],
])('an event with %j is %s', (more, verdict) => {
  expect(new RevisionAssembler().add(held, event(0, more))).toBe(verdict);
});

test.each([
  { type: 'options.rule.deleted.v2' },
  { type: 'constructor.created.v1' },
  { type: 'options.rule.created.v1' },
  { index: 2 },
])('an event with %j is not understood', (more) => {
  expect(() => new RevisionAssembler().add(held, event(0, more))).toThrow();
});
