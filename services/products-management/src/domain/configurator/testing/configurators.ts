import {
  type CatalogFile,
  type CatalogFileInput,
  catalogFileSchema,
  type Evaluation,
} from '@configurator/contracts';
import { MessageCatalogs } from '../../../../messages/service.js';
import { AnswerWriter } from '../../../infrastructure/http/answer-writer.js';
import { decodeChange } from '../../../infrastructure/wire/catalog-change.js';
import { decodeVariant, restoreProduct } from '../../../infrastructure/wire/products.js';
import { compile } from '../../engine/index.js';
import { LocalCatalog } from '../../options/local-catalog.js';
import { Language } from '../../resolved-product/language.js';
import { ResolvedProduct } from '../../resolved-product/resolved-product.js';
import type { Choices } from '../answers.js';
import { compiledModelOf } from '../compiled-model.js';
import { Configurator } from '../configurator.js';
import type { EngineClient } from '../engine-client.js';
import { LocalEngine } from '../local-engine.js';
import { SalesCalendar } from '../sales-calendar.js';

const timeless = { milliseconds: 1, now: () => 0 };

/** Of the file's first product. */
function resolvedProductOf(file: CatalogFile) {
  const catalog = new LocalCatalog();
  catalog.apply(1, decodeChange(file));
  return new ResolvedProduct(
    restoreProduct(file.products![0]!),
    (file.variants ?? []).map(decodeVariant),
    catalog,
  );
}

function engineOf({ model }: ResolvedProduct, kind: EngineClient['kind']) {
  const compiled = kind === 'circuit' ? compile(model, { ...timeless, bytes: 2 ** 30 }) : undefined;
  return new LocalEngine(compiledModelOf(model, compiled), timeless);
}

/** `overrides` answer in the engine's place. */
export function configuratorOf(
  file: CatalogFileInput,
  kind: EngineClient['kind'] = 'circuit',
  acceptLanguage?: string,
  overrides: Partial<EngineClient> = {},
  instant = 0,
) {
  const resolved = resolvedProductOf(catalogFileSchema.parse(file));
  const product = { resolved, calendar: new SalesCalendar(resolved), revision: 1 };
  const engine = Object.assign(engineOf(resolved, kind), overrides);
  return new Configurator(
    product,
    engine,
    new Language(acceptLanguage, 'en', new MessageCatalogs().for(acceptLanguage)),
    instant,
  );
}

export function choices(selections: readonly string[], more: Partial<Choices> = {}): Choices {
  return { selections: selections as Choices['selections'], inputs: {}, currency: undefined, ...more };
}

/** As a client gets it. */
export async function evaluation(
  configurator: Configurator,
  given: Choices,
  suggest = false,
): Promise<Evaluation> {
  const evaluated = await configurator.evaluate(given, { suggest });
  const { options } = JSON.parse(new AnswerWriter().withOptions(evaluated.summary, evaluated));
  return { ...evaluated.summary, options };
}
