import { isDeepStrictEqual } from 'node:util';
import type { RuledOut } from '../../domain/engine/index.js';

const MOST_KEPT = 16;

/**
 * The engine remembers work by the identity of costs, wishes and withheld options, which a message between
 * threads loses. This puts back the equal object of a recent question.
 */
export class Familiar {
  /** The last used comes first. */
  #recent: object[] = [];

  parameters(parameters: readonly unknown[]): unknown[] {
    return parameters.map((parameter) => {
      if (typeof parameter !== 'object' || parameter === null) return parameter;
      if ('conditions' in parameter || 'costs' in parameter) return this.#known(parameter);
      const { withheld } = parameter as RuledOut;
      return withheld ? { ...parameter, withheld: this.#known(withheld) } : parameter;
    });
  }

  #known(fresh: object): object {
    const known = this.#recent.find((each) => isDeepStrictEqual(each, fresh)) ?? fresh;
    this.#recent = [known, ...this.#recent.filter((each) => each !== known)].slice(0, MOST_KEPT);
    return known;
  }
}
