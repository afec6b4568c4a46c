import {
  type CatalogFile,
  type CatalogFileInput,
  catalogFileSchema,
  type Evaluation,
} from '@configurator/contracts';
import type { Choices } from '../../configuration/advisor.js';
import { compile } from '../../engine/index.js';
import { Language } from '../../resolved-product/language.js';
import { ResolvedProduct } from '../../resolved-product/resolved-product.js';
import { LocalCatalog } from '../../options/local-catalog.js';
import { Configurator } from '../configurator.js';
import { knowledgeOf, localSolver } from '../reasoning.js';
import type { EngineClient } from '../engine-client.js';
import { Wording } from '../wording.js';

const timeless = { milliseconds: 1, now: () => 0 };

/** Of the file's first product. */
export function offeringOf({ groups = [], rules = [], products = [], variants = [] }: CatalogFile) {
  const catalog = new LocalCatalog();
  catalog.apply(1, { groups, rules, deletedGroups: [], deletedRules: [] });
  return new ResolvedProduct(products[0]!, variants, catalog);
}

export function guideTo(
  file: CatalogFileInput,
  engine: EngineClient['engine'] = 'circuit',
  acceptLanguage?: string,
) {
  const resolved = offeringOf(catalogFileSchema.parse(file));
  const { model } = resolved;
  const compiled = engine === 'circuit' ? compile(model, { ...timeless, bytes: 2 ** 30 }) : undefined;
  const engine = localSolver(knowledgeOf(model, compiled), timeless);
  return new Configurator(new Wording(resolved, new Language(acceptLanguage, 'en')), engine, 1);
}

export function choices(selections: readonly string[], more: Partial<Choices> = {}): Choices {
  return { selections, inputs: {}, currency: undefined, ...more };
}

export async function evaluation(configurator: Configurator, given: Choices): Promise<Evaluation> {
  const assessment = await configurator.assess(given);
  return { ...assessment.summary, options: JSON.parse(assessment.optionsJson()) };
}
