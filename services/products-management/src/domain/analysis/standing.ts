import type { OptionIdentity } from '@configurator/shared-kernel';
import { type EngineClient, settled } from '../configurator/engine-client.js';
import type { Question } from '../configurator/question.js';
import { optionsIn, undecidedIn } from '../configurator/states.js';
import { State, type States } from '../engine/index.js';

/** What a product allows before anything is chosen. */
export interface Standing {
  readonly sellable: boolean;
  /** Absent for a product too complex to count. */
  readonly count?: string;
  /** In no valid configuration. */
  readonly dead: OptionIdentity[];
  /** In every one. */
  readonly core: OptionIdentity[];
  readonly undecided?: OptionIdentity[];
}

interface Counted {
  readonly states: States;
  readonly count?: string;
}

async function counted(engine: EngineClient, withheld: readonly number[]): Promise<Counted> {
  const { consistent, options } = settled(await engine.states([], undefined, { withheld }));
  const states = { consistent, options: options.slice() };
  const count = consistent ? await engine.count([], { withheld }) : 0n;
  return { states, count: count === 'needs-circuit' ? undefined : String(count) };
}

/** Products with the same rules share an engine, which this asks once for all of them. */
export class Standings {
  readonly #known = new WeakMap<EngineClient, Map<string, Counted>>();

  async of({ engine, optionIndex }: Question, withheld: readonly number[]): Promise<Standing> {
    const known = this.#known.get(engine) ?? new Map<string, Counted>();
    const key = withheld.join();
    const { states, count } = known.get(key) ?? (await counted(engine, withheld));
    this.#known.set(engine, known.set(key, { states, count }));
    return {
      sellable: states.consistent,
      count,
      dead: optionIndex.identities(optionsIn(states, State.Unavailable)),
      core: optionIndex.identities(optionsIn(states, State.Implied)),
      undecided: undecidedIn(optionIndex, states),
    };
  }
}
