import { expect, test } from '@jest/globals';
import { useSystem } from '../support/index.js';
import { caller, file, group, needs, option, refusal, reset } from './catalogs.js';

const system = useSystem({ options: 2, products: 0 });
const [one, other] = [caller(system, 0), caller(system, 1)];
const rounds = Array.from({ length: 200 }, (_, round) => round);

/** Each round has two groups of its own, so that nothing but the catalog's revision ties its two writes. */
const prepare = () =>
  reset(
    one,
    file(rounds.flatMap((round) => [group(`a${round}`, [option('x')]), group(`b${round}`, [option('y')])])),
  );

/** Sends both at once, to different replicas, which swap sides each round. */
async function race(round, first, second) {
  const [left, right] = round % 2 === 0 ? [one, other] : [other, one];
  const replies = await Promise.all([left(...first), right(...second)]);
  return replies.map(({ status, body }) => body?.code ?? status).join();
}

test('a rename and a requirement edit both succeed', async () => {
  await prepare();
  // One import made them all, so they share their ETags.
  const details = { 'If-Match': (await one('GET /groups/a0/options/x')).etag };
  const requirements = { 'If-Match': (await one('GET /groups/a0/options/x/requirements')).etag };
  for (const round of rounds) {
    const path = `/groups/a${round}/options/x`;
    const rename = [`PATCH ${path}`, { name: 'Renamed' }, details];
    expect(await race(round, rename, [`PUT ${path}/requirements`, needs(`b${round}:y`), requirements])).toBe(
      '200,200',
    );
  }
  const { groups } = (await other('GET /catalog')).body;
  for (const round of rounds)
    expect(groups[round * 2].options).toEqual([option('x', { name: 'Renamed', ...needs(`b${round}:y`) })]);
}, 120_000);

test('a delete and a new requirement on the same option never both succeed', async () => {
  await prepare();
  for (const round of rounds) {
    const require = [`PUT /groups/b${round}/options/y/requirements`, needs(`a${round}:x`)];
    const outcome = await race(round, [`DELETE /groups/a${round}/options/x`], require);
    expect(['204,UNKNOWN_REFERENCE', 'OPTION_IN_USE,200']).toContain(outcome);
  }
}, 120_000);

test('two requirements that would close a cycle never both succeed', async () => {
  await prepare();
  for (const round of rounds) {
    const outcome = await race(
      round,
      [`PUT /groups/a${round}/options/x/requirements`, needs(`b${round}:y`)],
      [`PUT /groups/b${round}/options/y/requirements`, needs(`a${round}:x`)],
    );
    expect(['200,REQUIREMENT_CYCLE', 'REQUIREMENT_CYCLE,200']).toContain(outcome);
  }
}, 120_000);

test('an Idempotency-Key makes one write of many, on any replica', async () => {
  const { revision } = await one('GET /catalog');
  const key = { 'Idempotency-Key': 'once' };
  const replies = await Promise.all(
    [one, other, one, other].map((call) => call('POST /groups', group('new'), key)),
  );
  for (const reply of replies)
    expect(reply).toMatchObject({
      status: 201,
      revision: revision + 1,
      etag: replies[0].etag,
      body: group('new'),
    });
  expect(await other('POST /groups', group('newer'), key)).toMatchObject(
    refusal(422, 'IDEMPOTENCY_KEY_REUSED'),
  );
  expect(await other('GET /catalog')).toMatchObject({ revision: revision + 1 });
});

test('an export never shows half an import', async () => {
  const version = (name) => file([group('g', [], { name })], [{ id: 'r', message: name, assert: 'g:*' }]);
  await reset(one, version('first'));
  for (const round of rounds.slice(0, 30)) {
    const [, ...exports] = await Promise.all([
      one('POST /imports', version(`v${round}`)),
      ...rounds.slice(0, 4).map(() => other('GET /catalog')),
    ]);
    for (const { body } of exports) expect(body).toEqual(version(body.groups[0].name));
  }
});
