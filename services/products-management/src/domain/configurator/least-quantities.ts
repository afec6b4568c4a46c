import type { Given, States } from '../engine/index.js';
import type { Quantities } from '../products/definition.js';
import { settled } from './engine-client.js';
import { quantitiesOf } from './numbers.js';
import type { Question } from './question.js';

/**
 * The given quantities, and each open one at its least allowed value. Where those do not fit together, as when two
 * must add up to five, each is the least that the earlier ones allow.
 */
export async function leastQuantities(question: Question, states: States): Promise<Quantities> {
  const { resolved, optionIndex, engine, selections, ruledOut } = question;
  const { quantities: given = [] } = ruledOut;
  const leastIn = ({ allowed }: States, fixed: readonly Given[]): Given[] =>
    [...(allowed?.quantities ?? [])]
      .flatMap(([of, [first]]) =>
        first && !fixed.some((each) => each.of === of) ? { of, value: first[0] } : [],
      )
      .sort((one, other) => one.of - other.of);
  const statesWith = async (quantities: readonly Given[]): Promise<States> =>
    settled(await engine.states(selections.offered, undefined, { ...ruledOut, quantities }));

  const fixed = [...given];
  let open = leastIn(states, fixed);
  const held = new Set(open.map(({ of }) => of));
  const mayClash = states.consistent && resolved.comparesNumbers;
  while (mayClash && open.length > 1 && !(await statesWith([...fixed, ...open])).consistent) {
    fixed.push(...open.slice(0, 1));
    open = leastIn(await statesWith(fixed), fixed).filter(({ of }) => held.has(of));
  }
  return quantitiesOf(optionIndex, new Map([...fixed, ...open].map(({ of, value }) => [of, value])));
}
