import {
  type CatalogFile,
  type CatalogFileInput,
  catalogFileSchema,
  type Evaluation,
} from '@configurator/contracts';
import type { Choices } from '../../configuration/advisor.js';
import { compile } from '../../engine/index.js';
import { Language } from '../../offering/language.js';
import { Offering } from '../../offering/offering.js';
import { LocalCatalog } from '../../option/local-catalog.js';
import { Guide } from '../guide.js';
import { knowledgeOf, localSolver } from '../reasoning.js';
import type { Solver } from '../solver.js';
import { Wording } from '../wording.js';

const timeless = { milliseconds: 1, now: () => 0 };

/** Of the file's first product. */
export function offeringOf({ groups = [], rules = [], products = [], variants = [] }: CatalogFile) {
  const catalog = new LocalCatalog();
  catalog.apply(1, { groups, rules, deletedGroups: [], deletedRules: [] });
  return new Offering(products[0]!, variants, catalog);
}

export function guideTo(
  file: CatalogFileInput,
  engine: Solver['engine'] = 'circuit',
  acceptLanguage?: string,
) {
  const offering = offeringOf(catalogFileSchema.parse(file));
  const { model } = offering;
  const compiled = engine === 'circuit' ? compile(model, { ...timeless, bytes: 2 ** 30 }) : undefined;
  const solver = localSolver(knowledgeOf(model, compiled), timeless);
  return new Guide(new Wording(offering, new Language(acceptLanguage, 'en')), solver, 1);
}

export function choices(selections: readonly string[], more: Partial<Choices> = {}): Choices {
  return { selections, inputs: {}, currency: undefined, ...more };
}

export async function evaluation(guide: Guide, given: Choices): Promise<Evaluation> {
  const assessment = await guide.assess(given);
  return { ...assessment.summary, options: JSON.parse(assessment.optionsJson()) };
}
