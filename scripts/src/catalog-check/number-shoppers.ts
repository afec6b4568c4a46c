import assert from 'node:assert/strict';
import type { CatalogFile } from '@configurator/contracts';
import type { ProductsClient } from '@configurator/contracts/client';
import { OfflineCatalog } from '@configurator/products-management/offline';
import { Selections } from '@configurator/shared-kernel';
import { seededPicker } from '../bench/engine/subject.js';

const SHOPPERS = 1_000;
/** Each shopper goes back to this many things, and may choose otherwise. */
const SECOND_THOUGHTS = 3;

type Configurator = ReturnType<OfflineCatalog['configurator']>;
type Evaluation = Awaited<ReturnType<Configurator['evaluate']>>;
type Choices = Parameters<Configurator['evaluate']>[0];
type Group = Configurator['resolved']['optionIndex']['groups'][number];
type Picker = ReturnType<typeof seededPicker>;

/** Undefined if the shopper does nothing. */
type Move = (choices: Choices, evaluation: Evaluation) => Choices | undefined;

/** Mistakes hide at the ends of a range, so those are typed as often as the rest. */
function typed(
  pick: Picker,
  allowed: readonly (readonly [number, number])[] = [],
  step = 1,
): number | undefined {
  const [from, to] = pick(allowed) ?? [];
  if (from === undefined || to === undefined) return undefined;
  const steps = Array.from({ length: Math.round((to - from) / step) + 1 }, (_, index) => from + index * step);
  return pick([from, to, pick(steps), pick(steps)]);
}

function clicking(pick: Picker, group: Group): Move {
  return (choices, evaluation) => {
    const option = pick(group.options.filter(({ identity }) => evaluation.stateOf(identity) === 'available'));
    return (
      option && {
        ...choices,
        selections: Selections.of(choices.selections).with(option.identity, group).options,
      }
    );
  };
}

function counting(pick: Picker, group: Group): Move {
  return (choices, { states }) => {
    const option = group.options.find(({ number }) => states.allowed?.quantities.has(number));
    const units = option && typed(pick, states.allowed?.quantities.get(option.number));
    return option && units ? { ...choices, quantities: { [option.identity]: units } } : undefined;
  };
}

function typing(pick: Picker, id: string, step: number | undefined): Move {
  return (choices, { summary }) => {
    const value = typed(pick, summary.inputStates?.[id]?.allowed, step);
    return value === undefined ? undefined : { ...choices, inputs: { ...choices.inputs, [id]: value } };
  };
}

async function shop(configurator: Configurator, pick: Picker): Promise<[Choices, Evaluation]> {
  const { optionIndex, steppedInputs } = configurator.resolved;
  const waiting = [
    ...optionIndex.groups.map((group) => [clicking(pick, group), counting(pick, group)]),
    ...Array.from(steppedInputs, ([id, { definition }]) => [typing(pick, id, definition.step)]),
  ];
  for (let thought = 0; thought < SECOND_THOUGHTS; thought++) waiting.push(pick(waiting) ?? []);
  // Prices take no part in what is offered, and no list has this currency.
  let choices: Choices = { selections: [], inputs: {}, currency: 'XXX' };
  let evaluation = await configurator.evaluate(choices);
  const make = async (move: Move): Promise<void> => {
    const next = move(choices, evaluation);
    if (!next) return;
    choices = next;
    evaluation = await configurator.evaluate(choices);
    assert.ok(
      evaluation.summary.consistent,
      `all of ${JSON.stringify(choices)} was offered, and is a dead end`,
    );
  };
  while (waiting.length > 0)
    for (const move of waiting.splice(pick([...waiting.keys()]) ?? 0, 1).flat()) await make(move);
  // A second thought can reopen a group that had only one option left.
  for (const group of optionIndex.groups)
    if (!group.options.some(({ identity }) => evaluation.has(identity))) await make(clicking(pick, group));
  return [choices, evaluation];
}

/** The moves run the service's own code in this process, as there are too many for HTTP. The service judges the end. */
export async function checkNumberShoppers(
  client: ProductsClient,
  product: string,
  file: CatalogFile,
): Promise<string> {
  const configurator = new OfflineCatalog(file).configurator(product);
  const pick = seededPicker();
  const ends = new Set<string>();
  for (let shopper = 0; shopper < SHOPPERS; shopper++) {
    const [{ selections, inputs }, evaluation] = await shop(configurator, pick);
    const body = {
      selections: [...selections, ...evaluation.implied()],
      quantities: evaluation.summary.quantities,
      inputs,
    };
    assert.deepEqual((await client.validate({ product, body })).body.violations, [], `shopper ${shopper}`);
    ends.add(JSON.stringify(body));
  }
  return `${SHOPPERS} random shoppers end in a valid configuration, ${ends.size} different ones`;
}
