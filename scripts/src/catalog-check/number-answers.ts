import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import type { ProductsClient } from '@configurator/contracts/client';
import { OptionIdentity } from '@configurator/shared-kernel';
import { z } from 'zod';

const options = z.array(z.string());
const ranges = z.array(z.array(z.number()));

/** Strict, so that no figure in a file goes unchecked. */
const expectedSchema = z.strictObject({
  note: z.string(),
  count: z.string(),
  dead: options.default([]),
  clicks: z
    .array(
      z.strictObject({
        selections: options,
        count: z.string(),
        /** By group: how many options are selected, implied or available. */
        possible: z.record(z.string(), z.int()),
        /** Of the one selection that has a quantity. */
        allowed: ranges.optional(),
      }),
    )
    .default([]),
  cases: z
    .array(
      z.strictObject({
        selections: options,
        inputs: z.strictObject({ width: z.number(), drop: z.number() }),
        valid: z.boolean(),
        total: z.int().optional(),
        withoutDrop: z.strictObject({ allowed: ranges, from: z.int().optional() }),
      }),
    )
    .default([]),
});

type Expected = z.output<typeof expectedSchema>;

async function checkClick(
  client: ProductsClient,
  product: string,
  { selections, ...expected }: Expected['clicks'][number],
): Promise<void> {
  const { body } = await client.evaluate({ product, body: { selections } });
  const possible = Object.fromEntries(Object.keys(expected.possible).map((group) => [group, 0]));
  for (const [option, { state }] of Object.entries(body.options)) {
    const group = OptionIdentity.groupOf(option as OptionIdentity);
    if (state !== 'blocked' && state !== 'unavailable') possible[group] = (possible[group] ?? 0) + 1;
  }
  const [allowed] = selections.flatMap((option) => body.options[option] ?? []).filter((each) => each.allowed);
  const { count } = (await client.count({ product, body: { selections } })).body;
  assert.deepEqual(
    { count, possible, ...(allowed && { allowed: allowed.allowed }) },
    expected,
    selections.join(),
  );
}

async function checkCase(
  client: ProductsClient,
  product: string,
  { selections, inputs, valid, total, withoutDrop }: Expected['cases'][number],
): Promise<void> {
  const name = JSON.stringify([selections, inputs]);
  const { body: verdict } = await client.validate({ product, body: { selections, inputs } });
  assert.deepEqual([verdict.valid, verdict.price?.total], [valid, total], name);
  const { body } = await client.evaluate({ product, body: { selections, inputs: { width: inputs.width } } });
  assert.deepEqual(
    [body.inputStates?.drop?.allowed, body.price?.from],
    [withoutDrop.allowed, withoutDrop.from],
    name,
  );
}

/** Compares every figure of the `NAME.expected.json` that stands beside a catalog with numbers. */
export async function checkNumberAnswers(
  client: ProductsClient,
  product: string,
  catalogPath: string,
): Promise<string> {
  const { count, dead, clicks, cases } = expectedSchema.parse(
    JSON.parse(readFileSync(catalogPath.replace(/\.json$/, '.expected.json'), 'utf8')),
  );
  assert.ok(clicks.length + cases.length > 0, 'the expected file has neither clicks nor cases');
  // A count waits for the circuit, where other questions may be answered by search meanwhile.
  assert.equal((await client.count({ product, body: { selections: [] } })).body.count, count);
  const { body } = await client.getAnalysis({ product });
  assert.deepEqual([body.count, body.dead.toSorted()], [count, dead.toSorted()]);
  for (const click of clicks) await checkClick(client, product, click);
  for (const each of cases) await checkCase(client, product, each);
  return `the count, ${dead.length} dead options, ${clicks.length} clicks and ${cases.length} sized cases`;
}
