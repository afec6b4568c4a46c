// `validate` judges and prices a configuration in decimals, without the engine. Here it lists them all.
import { describe, expect, test } from '@jest/globals';
import type { OptionIdentity } from '@configurator/shared-kernel';
import { combinations, range } from '../engine/support/lists.js';
import { Random } from '../engine/testing/random-models.js';
import type { Choices } from './answers.js';
import { choices, configuratorOf, evaluation } from './testing/configurators.js';
import { randomNumberCatalog } from './testing/random-number-catalog.js';

const CATALOGS = Number(process.env.ENGINE_TEST_MODELS ?? 60);

interface Sold {
  units: Record<string, number>;
  inputs: Record<string, number>;
  hidden: string[];
  total: number;
}

const least = (values: number[]) => values.reduce((one, other) => Math.min(one, other), Infinity);
const omitting = <Value>(record: Record<string, Value>, keys: readonly string[] = []) =>
  Object.fromEntries(Object.entries(record).filter(([key]) => !keys.includes(key)));

function worldOf(seed: number) {
  const file = randomNumberCatalog(new Random(seed));
  const circuit = configuratorOf(file);
  const { optionIndex, product } = circuit.resolved;
  const options = optionIndex.options.map(({ identity }) => identity);
  const unitsOf = (option: OptionIdentity) => {
    const { min = 1, max = 1 } = optionIndex.option(option)!.option.definition.quantity ?? {};
    return range(min, max + 1);
  };
  const inputs = (product.inputs ?? [])
    .filter((input) => input.kind === 'number')
    .map((input) => ({
      ...input,
      values: range(0, 4)
        .map((step) => Number((input.min + step * input.step!).toFixed(1)))
        .filter((value) => value <= input.max),
      ruled: JSON.stringify(file.products![0]!.rules).includes(`"${input.id}"`),
    }));
  const ways = (lists: (readonly [string, number[]])[]) =>
    combinations(lists.map(([key, values]) => [{}, ...values.map((value) => ({ [key]: value }))])).map(
      (parts): Record<string, number> => Object.assign({}, ...parts),
    );
  const fits = (units: object) =>
    optionIndex.groups.every(
      (group) => group.options.filter(({ identity }) => identity in units).length <= group.max,
    );
  const sold = ways(options.map((option) => [option, unitsOf(option)]))
    .filter(fits)
    .flatMap((units) =>
      ways(inputs.map(({ id, values }) => [id, values])).flatMap((values): Sold | [] => {
        const { price } = circuit.validate(
          choices(Object.keys(units), { quantities: units, inputs: values }),
        );
        const hidden = inputs.filter(({ when }) => when?.kind === 'option' && !(when.option in units));
        return price ? { units, inputs: values, hidden: hidden.map(({ id }) => id), total: price.total } : [];
      }),
    );
  const completions = ({ selections, quantities = {}, inputs: given }: Choices) =>
    sold.filter(
      ({ units, inputs: values, hidden }) =>
        selections.every((option) => option in units) &&
        Object.entries(quantities).every(([option, each]) => (units[option] ?? each) === each) &&
        inputs.every(({ id, required, ruled }) =>
          id in given
            ? hidden.includes(id) || values[id] === given[id]
            : required || ruled || !(id in values),
        ),
    );
  const choosing = (given: Choices, option: OptionIdentity): Choices => {
    const { group } = optionIndex.option(option)!;
    const staying = given.selections.filter(
      (each) => group.max > 1 || optionIndex.option(each)!.group !== group,
    );
    return { ...given, selections: [...new Set([...staying, option])] };
  };
  return {
    seed,
    circuit,
    search: configuratorOf(file, 'search'),
    options,
    unitsOf,
    inputs,
    sold,
    completions,
    choosing,
  };
}

const worlds = range(0, CATALOGS).map(worldOf);

type Case = (typeof worlds)[number] & { given: Choices; random: Random };

async function forEachCase(check: (one: Case) => Promise<void>) {
  for (const world of worlds) {
    const random = new Random(~world.seed);
    for (const most of [0, 1, 2, 3]) {
      const selections = random.some(world.options, most);
      const given = choices(selections, {
        quantities: Object.fromEntries(
          random.some(selections, most).map((each) => [each, random.pick(world.unitsOf(each))]),
        ),
        inputs: Object.fromEntries(
          random.some(world.inputs, most).map(({ id, values }) => [id, random.pick(values)]),
        ),
      });
      await check({ ...world, given, random }).catch((cause: unknown) => {
        throw new Error(`Seed ${world.seed}, ${JSON.stringify(given)}`, { cause });
      });
    }
  }
}

const among = (values: number[], ranges: number[][] | undefined) =>
  ranges && values.filter((value) => ranges.some(([from, to]) => from! <= value && value <= to!));

describe.each(['circuit', 'search'] as const)('with numbers, the %s agrees with validate', (kind) => {
  test('on states and allowed values', () =>
    forEachCase(async (world) => {
      const { given, completions, choosing, sold } = world;
      const answer = await evaluation(world[kind], given);
      const own = completions(given);
      expect(answer.consistent).toBe(own.length > 0);
      for (const option of world.options) {
        const states = {
          selected: given.selections.includes(option),
          unavailable: !sold.some(({ units }) => option in units),
          implied: own.length > 0 && own.every(({ units }) => option in units),
          available: completions(choosing(given, option)).length > 0,
          blocked: true,
        };
        const { state, allowed } = answer.options[option]!;
        expect(state).toBe(Object.entries(states).find(([, holds]) => holds)![0]);
        const all = world.unitsOf(option);
        const open = completions({ ...given, quantities: omitting(given.quantities!, [option]) });
        const left = all.filter((each) => open.some(({ units }) => units[option] === each));
        expect(among(all, allowed)).toEqual(
          all.length > 1 && (states.selected || states.implied) ? left : undefined,
        );
      }
      for (const { id, values, ruled } of world.inputs) {
        const open = completions({ ...given, inputs: omitting(given.inputs, [id]) });
        const left = values.filter((value) => open.some(({ inputs }) => inputs[id] === value));
        expect(among(values, answer.inputStates![id]!.allowed)).toEqual(ruled ? left : undefined);
      }
    }));

  test('on suggestions, and on what a click does to their total', () =>
    forEachCase(async (world) => {
      const { given, completions, choosing } = world;
      const bestTotal = (some: Sold[]) => {
        const fewest = least(some.map(({ units }) => Object.keys(units).length));
        return least(
          some.filter(({ units }) => Object.keys(units).length === fewest).map(({ total }) => total),
        );
      };
      const { suggestion, options } = await evaluation(world[kind], given, true);
      const total = bestTotal(completions(given));
      expect(suggestion?.price!.total ?? Infinity).toBe(total);
      if (!suggestion) return;
      const { selections, quantities, inputs } = suggestion;
      expect(world.circuit.validate(choices(selections, { quantities, inputs })).price?.total).toBe(total);
      for (const option of kind === 'circuit' ? world.options : []) {
        if (options[option]!.state !== 'available') continue;
        expect(total + options[option]!.totalDelta!).toBe(bestTotal(completions(choosing(given, option))));
      }
    }));

  test('on reasons and repairs', async () => {
    let blamed = 0;
    await forEachCase(async (world) => {
      const { given, completions, choosing, random } = world;
      const option = random.pick(world.options);
      const why = await world[kind].explain(given, option);
      if (why.state !== 'blocked') return;
      const said = [
        ...why.selections,
        ...(why.quantities ?? []).map((each) => `×${each}`),
        ...(why.inputs ?? []),
      ];
      const only = (kept: string[]): Choices => ({
        ...given,
        selections: given.selections.filter((each) => kept.includes(each)),
        quantities: Object.fromEntries(
          Object.entries(given.quantities!).filter(([each]) => kept.includes(`×${each}`)),
        ),
        inputs: Object.fromEntries(Object.entries(given.inputs).filter(([each]) => kept.includes(each))),
      });
      const isPossible = (kept: string[]) => completions(choosing(only(kept), option)).length > 0;
      expect(isPossible(said)).toBe(false);
      for (const each of said) expect(isPossible(said.filter((other) => other !== each))).toBe(true);
      blamed += said.length - why.selections.length;

      const repair = (await world[kind].repair(given, { keep: option }))!;
      const quantities = omitting(given.quantities!, repair.droppedQuantities);
      const inputs = omitting(given.inputs, repair.droppedInputs);
      expect(completions({ ...given, selections: repair.selections, quantities, inputs })).not.toEqual([]);
      const lossOf = (one: Sold) =>
        given.selections.filter((each) => !(each in one.units)).length +
        Object.entries(given.quantities!).filter(([each, units]) => (one.units[each] ?? units) !== units)
          .length +
        Object.entries(given.inputs).filter(
          ([id, value]) => !one.hidden.includes(id) && one.inputs[id] !== value,
        ).length;
      expect(
        [repair.dropped, repair.droppedQuantities ?? [], repair.droppedInputs ?? []].flat(),
      ).toHaveLength(least(world.sold.filter(({ units }) => option in units).map(lossOf)));
    });
    expect(blamed).toBeGreaterThan(0);
  });
});

test('with numbers, counts, `from`, deltas and the cheapest completion agree with validate', () =>
  forEachCase(async ({ circuit, given, completions, choosing, options, inputs }) => {
    const own = completions(given);
    const named = (one: Sold) =>
      JSON.stringify([one.units, inputs.map(({ id, ruled }) => ruled && one.inputs[id])]);
    expect(await circuit.count(given)).toBe(BigInt(new Set(own.map(named)).size));
    if (own.length === 0) return;
    const from = least(own.map(({ total }) => total));
    const answer = await evaluation(circuit, given);
    expect([answer.price!.from, answer.price!.fromExact]).toEqual([from, undefined]);
    expect(options.map((option) => from + (answer.options[option]!.priceDelta ?? Infinity))).toEqual(
      options.map((option) => least(completions(choosing(given, option)).map(({ total }) => total))),
    );
    const { selections, quantities, inputs: values } = await circuit.complete(given, 'cheapest');
    expect(circuit.validate(choices(selections, { quantities, inputs: values ?? {} })).price?.total).toBe(
      from,
    );
  }));
