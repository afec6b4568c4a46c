import { type ProductIdentity, Refusal } from '@configurator/shared-kernel';
import { Configurator } from '../../domain/configurator/configurator.js';
import { Language } from '../../domain/resolved-product/language.js';
import type { Compilations } from '../caches/compilations.js';
import type { ResolvedProducts } from '../caches/resolved-products.js';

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
export class Configurators {
  readonly #resolvedProducts: ResolvedProducts;
  readonly #compilations: Compilations;
  readonly #policy: Policy;
  readonly #unprepared = new Set<ProductIdentity>();

  constructor(resolvedProducts: ResolvedProducts, compilations: Compilations, policy: Policy) {
    this.#resolvedProducts = resolvedProducts;
    this.#compilations = compilations;
    this.#policy = policy;
    resolvedProducts.onChange((product, change) => {
      if (change === 'changed') this.#unprepared.add(product);
      else compilations.forget(product);
    });
  }

  /** For `validate` and the form, which ask the engine nothing and so never wait for a compile. */
  async findUncompiled(product: ProductIdentity, asker: Asker): Promise<Configurator | undefined> {
    const current = await this.#resolvedProducts.current(product, asker.revision);
    return (
      current &&
      new Configurator(current, this.#compilations.search(current.resolved.model), this.#language(asker))
    );
  }

  async find(product: ProductIdentity, asker: Asker): Promise<Configurator | undefined> {
    const compiled = await this.#compilations.compiled(
      product,
      this.#policy.compileWaitMs,
      'request',
      asker.revision,
    );
    if (compiled === 'compiling')
      throw new Refusal('PRODUCT_COMPILING', `The product "${product}" is still being compiled.`, {
        product,
      });
    return compiled && new Configurator(compiled, compiled.engine, this.#language(asker));
  }

  /** Compiles one changed product before anyone asks for it. False if none is left. */
  async prepareNext(): Promise<boolean> {
    const [product] = this.#unprepared;
    if (product === undefined) return false;
    this.#unprepared.delete(product);
    await this.#compilations.compiled(product, PREPARE_WAIT_MS, 'background');
    return true;
  }

  #language({ acceptLanguage }: Asker): Language {
    return new Language(acceptLanguage, this.#policy.catalogLanguage);
  }
}
