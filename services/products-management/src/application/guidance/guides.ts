import { Refusal } from '@configurator/contracts';
import { Guide } from '../../domain/guidance/guide.js';
import { Wording } from '../../domain/guidance/wording.js';
import { Language } from '../../domain/offering/language.js';
import type { Compilations } from './compilations.js';
import type { Current, Offerings } from './offerings.js';

/** A compile that takes longer than this goes on, while the products behind it get their turn. */
const PREPARE_WAIT_MS = 60_000;

export interface Asker {
  /** The least revision to answer from. */
  readonly revision: number | undefined;
  readonly acceptLanguage: string | undefined;
}

interface Policy {
  readonly compileWaitMs: number;
  readonly catalogLanguage: string;
}

/** Where a question finds its product. Each method gives undefined if there is no such product. */
export class Guides {
  readonly #offerings: Offerings;
  readonly #compilations: Compilations;
  readonly #policy: Policy;
  readonly #unprepared = new Set<string>();

  constructor(offerings: Offerings, compilations: Compilations, policy: Policy) {
    this.#offerings = offerings;
    this.#compilations = compilations;
    this.#policy = policy;
    offerings.onChange((product, change) => {
      if (change === 'changed') this.#unprepared.add(product);
      else compilations.forget(product);
    });
  }

  /** Enough for `validate` and the form, which never wait for a compile. */
  async wordingFor(
    product: string,
    asker: Asker,
  ): Promise<{ wording: Wording; revision: number } | undefined> {
    const current = await this.#offerings.current(product, asker.revision);
    return current && { wording: this.#wording(current, asker), revision: current.revision };
  }

  async guideFor(product: string, asker: Asker): Promise<Guide | undefined> {
    const look = (): Promise<Current | undefined> => this.#offerings.current(product, asker.revision);
    const compiled = await this.#compilations.compiled(look, this.#policy.compileWaitMs, 'request');
    if (compiled === 'compiling')
      throw new Refusal('PRODUCT_COMPILING', `The product "${product}" is still being compiled.`, {
        product,
      });
    return compiled && new Guide(this.#wording(compiled, asker), compiled.solver, compiled.revision);
  }

  /** Compiles one changed product before anyone asks for it. False if none is left. */
  async prepareNext(): Promise<boolean> {
    const [product] = this.#unprepared;
    if (product === undefined) return false;
    this.#unprepared.delete(product);
    await this.#compilations.compiled(() => this.#offerings.shelved(product), PREPARE_WAIT_MS, 'background');
    return true;
  }

  #wording({ offering }: Current, { acceptLanguage }: Asker): Wording {
    return new Wording(offering, new Language(acceptLanguage, this.#policy.catalogLanguage));
  }
}
