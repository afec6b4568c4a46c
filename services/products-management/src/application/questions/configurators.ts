import { type OptionIdentity, type ProductIdentity, Refusal } from '@configurator/shared-kernel';
import type { MessageCatalogs } from '../../../messages/service.js';
import { Configurator, type ProductAtRevision } from '../../domain/configurator/configurator.js';
import type { EngineClient } from '../../domain/configurator/engine-client.js';
import { Language } from '../../domain/resolved-product/language.js';
import type { Compilations } from '../caches/compilations.js';
import type { ResolvedProducts } from '../caches/resolved-products.js';
import { StandIns } from '../caches/stand-ins.js';

/** A compile that takes longer than this goes on, while the products behind it get their turn. */
const PREPARE_WAIT_MS = 60_000;

export interface Asker {
  /** The least revision to answer from. */
  readonly revision: number | undefined;
  readonly acceptLanguage: string | undefined;
  /** Only an admin sees a product that is a draft. */
  readonly isAdmin?: boolean;
  /** The instant to answer as of, in place of now. */
  readonly at?: number;
}

interface Policy {
  readonly compileWaitMs: number;
  readonly catalogLanguage: string;
  readonly messages: MessageCatalogs;
  readonly now: () => number;
}

function isShownTo({ isAdmin = false }: Asker, { resolved }: ProductAtRevision): boolean {
  return isAdmin || resolved.product.status !== 'draft';
}

/** Where a question finds its product. Each method gives undefined if the asker has no such product. */
export class Configurators {
  readonly #resolvedProducts: ResolvedProducts;
  readonly #compilations: Compilations;
  readonly #standIns: StandIns;
  readonly #policy: Policy;
  readonly #unprepared = new Set<ProductIdentity>();

  constructor(resolvedProducts: ResolvedProducts, compilations: Compilations, policy: Policy) {
    this.#resolvedProducts = resolvedProducts;
    this.#compilations = compilations;
    this.#standIns = new StandIns(resolvedProducts, compilations, policy.compileWaitMs);
    this.#policy = policy;
    resolvedProducts.onChange((product, change) => {
      if (change === 'changed') this.#unprepared.add(product);
      else compilations.forget(product);
    });
  }

  /** For `validate` and the form, which ask the engine nothing and so never wait for a compile. */
  async findUncompiled(product: ProductIdentity, asker: Asker): Promise<Configurator | undefined> {
    const current = await this.#resolvedProducts.current(product, asker.revision);
    return current && this.#configurator(current, this.#compilations.search(current.resolved.model), asker);
  }

  async find(product: ProductIdentity, asker: Asker): Promise<Configurator | undefined> {
    // A draft must not give itself away by being slow to compile.
    const current = await this.#resolvedProducts.current(product, asker.revision);
    if (!current || !isShownTo(asker, current)) return undefined;
    const compiled = await this.#compilations.compiled(
      product,
      this.#policy.compileWaitMs,
      'request',
      asker.revision,
    );
    if (compiled === 'compiling') {
      const message = this.#policy.messages.for(asker.acceptLanguage).text('question.compiling', { product });
      throw new Refusal('PRODUCT_COMPILING', message, { product });
    }
    return compiled && this.#configurator(compiled, compiled.engine, asker);
  }

  /**
   * For a question that stores nothing. While the product compiles, this is the product as it last was, unless
   * the asker has seen a newer revision, or names an option that is newer.
   */
  async findRecent(
    product: ProductIdentity,
    asker: Asker,
    named: readonly OptionIdentity[],
  ): Promise<Configurator | undefined> {
    const outdated = await this.#standIns.for(product, asker.revision);
    const configurator = outdated && this.#configurator(outdated, outdated.engine, asker);
    return configurator && named.every((option) => configurator.option(option))
      ? configurator
      : this.find(product, asker);
  }

  /** Compiles one changed product before anyone asks for it. False if none is left. */
  async prepareNext(): Promise<boolean> {
    const [product] = this.#unprepared;
    if (product === undefined) return false;
    this.#unprepared.delete(product);
    await this.#compilations.compiled(product, PREPARE_WAIT_MS, 'background');
    return true;
  }

  #configurator(product: ProductAtRevision, engine: EngineClient, asker: Asker): Configurator | undefined {
    if (!isShownTo(asker, product)) return undefined;
    const { catalogLanguage, messages, now } = this.#policy;
    const language = new Language(asker.acceptLanguage, catalogLanguage, messages.for(asker.acceptLanguage));
    return new Configurator(product, engine, language, asker.at ?? now());
  }
}
