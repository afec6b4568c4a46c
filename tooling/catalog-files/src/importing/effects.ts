import type { Impact, ProductImpact } from '@configurator/contracts';
import { OfflineCatalog } from '@configurator/products-management/offline';
import { keyOf } from './catalog-after.js';
import type { Forecast } from './preflight.js';

/** A product that the import creates has no `before`. */
export type Effect = Omit<ProductImpact, 'before'> & Partial<Pick<ProductImpact, 'before'>>;

export interface Effects extends Omit<Impact, 'products'> {
  readonly products: readonly Effect[];
}

/** Runs a step that may take long, and can tell the user of it. */
export type Progress = <Result>(label: string, work: () => Promise<Result>) => Promise<Result>;

const JUDGING_MS = 60_000;

/** Those that the import writes, or writes a variant of. */
function writtenProducts({ future, changes }: Forecast): string[] {
  const owners = new Map(future.variants?.map((variant) => [keyOf(variant), variant.product]));
  const ids = changes
    .filter(({ action }) => action !== 'deleted')
    .flatMap(({ kind, id }) =>
      kind === 'product' ? id : ((kind === 'variant' ? owners.get(id) : undefined) ?? []),
    );
  return [...new Set(ids)];
}

/** The service knows only the products that it holds, so those that the file writes are worked out here. */
export async function effectsOf(
  impact: Impact,
  forecast: Forecast,
  inProgress: Progress,
  mostMs = JUDGING_MS,
): Promise<Effects> {
  const { stored, future, changes } = forecast;
  const written = writtenProducts(forecast);
  const replaced = new Set([
    ...written,
    ...changes.filter(({ kind }) => kind === 'product').map(({ id }) => id),
  ]);
  const products: Effect[] = impact.products.filter(({ product }) => !replaced.has(product));
  const [now, then] = [new OfflineCatalog(stored), new OfflineCatalog(future)];
  const deadline = performance.now() + mostMs;
  let left = written.length;
  for (const id of written) {
    if (performance.now() > deadline) break;
    const effect = await inProgress(`Analysing ${id}`, () => then.impactSince(now, id));
    products.push(effect.created ? { ...effect, before: undefined } : effect);
    left--;
  }
  if (left === 0) return { ...impact, products };
  const message = [impact.message, `There was no time to look at ${left} of the file's products.`]
    .filter(Boolean)
    .join(' ');
  return { ...impact, complete: false, unjudged: (impact.unjudged ?? 0) + left, message, products };
}
