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

test('a revision is handed over once it is whole, with its events in order', async () => {
  const assembler = new RevisionAssembler();
  expect([await assembler.add(held, event(1)), await assembler.add(held, event(1))]).toEqual([
    'waiting',
    'waiting',
  ]);
  expect(await assembler.add(held, event(0))).toMatchObject({
    parent: held,
    head: { revision: 5, commit: 'e' },
    announcements: [{ id: 'r0' }, { id: 'r1' }],
  });
});

test('halves of two revisions with one number are never joined', async () => {
  const assembler = new RevisionAssembler();
  await assembler.add(held, event(0));
  expect(await assembler.add(held, event(1, { commit: 'other' }))).toBe('waiting');
});

test.each([
  [{ revision: 4 }, 'seen'],
  [{ revision: 6 }, 'gap'],
  [{ parent: 'another history' }, 'gap'],
])('an event with %j is %s', async (more, verdict) => {
  expect(await new RevisionAssembler().add(held, event(0, more))).toBe(verdict);
});

test.each([
  { type: 'options.rule.deleted.v2' },
  { type: 'constructor.created.v1' },
  { type: 'options.rule.created.v1' },
  { index: 2 },
])('an event with %j is not understood', async (more) => {
  await expect(new RevisionAssembler().add(held, event(0, more))).rejects.toThrow();
});
