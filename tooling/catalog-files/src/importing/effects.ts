import type { Analysis, CatalogFile, Impact, ProductImpact } from '@configurator/contracts';
import { OfflineCatalog } from '@configurator/products-management/offline';
import { optionReference } from '../parsing/references.js';
import type { Forecast } from './preflight.js';

/** A product that the import creates has no `before`. */
export type Effect = Omit<ProductImpact, 'before'> & Partial<Pick<ProductImpact, 'before'>>;

export interface Effects extends Omit<Impact, 'products'> {
  readonly products: readonly Effect[];
}

/** Runs a step that may take long, and can tell the user of it. */
export type Progress = <Result>(label: string, work: () => Promise<Result>) => Promise<Result>;

const MOST_COMPILED = 200;

function offered({ groups = [], products = [] }: CatalogFile, product: string): Set<string> {
  const byId = new Map(groups.map((group) => [group.id, group.options.map(({ id }) => id)]));
  const offers = products.find(({ id }) => id === product)?.offers ?? [];
  return new Set(
    offers.flatMap(({ group, options }) =>
      (options ?? byId.get(group) ?? []).map((id) => optionReference(group, id)),
    ),
  );
}

function standing({ sellable, count }: Analysis): ProductImpact['after'] {
  return { sellable, count };
}

/** The service knows only the products that it holds, so those that the file reshapes are worked out here. */
export async function effectsOf(
  impact: Impact,
  { stored, future, changes }: Forecast,
  inProgress: Progress,
): Promise<Effects> {
  const reshaped = changes.filter(
    ({ kind, fields }) =>
      kind === 'product' && (fields?.some((field) => ['offers', 'rules'].includes(field)) ?? true),
  );
  const replaced = new Set(reshaped.map(({ id }) => id));
  const products: Effect[] = impact.products.filter(({ product }) => !replaced.has(product));
  const [now, then] = [new OfflineCatalog(stored), new OfflineCatalog(future)];
  const analyse = (catalog: OfflineCatalog, id: string): Promise<Analysis> =>
    inProgress(`Analysing ${id}`, () => catalog.configurator(id).analyse(() => false));

  const written = reshaped.filter(({ action }) => action !== 'deleted');
  for (const { id, action } of written.slice(0, MOST_COMPILED)) {
    const before = action === 'created' ? undefined : await analyse(now, id);
    const next = await analyse(then, id);
    const [wasDead, isDead, isOffered] = [new Set(before?.dead), new Set(next.dead), offered(future, id)];
    products.push({
      product: id,
      name: future.products?.find((product) => product.id === id)?.name ?? id,
      before: before && standing(before),
      after: standing(next),
      dying: next.dead.filter((option) => !wasDead.has(option)),
      revived: [...wasDead].filter((option) => !isDead.has(option) && isOffered.has(option)),
    });
  }
  const cut = written.length > MOST_COMPILED && `Only ${MOST_COMPILED} of the file's products were analysed.`;
  return {
    answered: impact.answered,
    message: [impact.message, cut].filter(Boolean).join(' ') || undefined,
    products,
  };
}
