import type { CatalogFileInput, Group, Impact, ProductImpact } from '@configurator/contracts';
import { ProblemError } from '@configurator/contracts/client';
import { Cancelled } from './cancelled.js';
import { catalog, refreshCatalog } from './catalog.js';
import { api } from './session.js';
import { Store } from './store.js';

/** What a save would harm, while the owner is being asked about it. */
export const harm = new Store<{ impact: Impact; decide: (goOn: boolean) => void } | undefined>(undefined);

/** The last save was made without word from the products service. */
export const unchecked = new Store(false);

function isHarmed(
  { created, before, after, dying, warnings = [], failedTests = [] }: ProductImpact,
  meant?: string,
): boolean {
  const stopsSelling = (created ?? before.sellable) && !after.sellable;
  return stopsSelling || dying.some((option) => option !== meant) || warnings.length + failedTests.length > 0;
}

/** True if a dry run shows no harm, or the owner goes on all the same. `meant` is an option that is taken off sale. */
export function confirmIfHarmful({ impact }: { impact?: Impact }, meant?: string): Promise<boolean> {
  unchecked.set(!impact?.answered);
  const products = impact?.products.filter((product) => isHarmed(product, meant)) ?? [];
  if (!impact?.answered || (products.length === 0 && impact.complete !== false)) return Promise.resolve(true);
  return new Promise((resolve) => {
    harm.value?.decide(false);
    const decide = (goOn: boolean): void => {
      harm.set(undefined);
      resolve(goOn);
    };
    harm.set({ impact: { ...impact, products }, decide });
  });
}

/** Rehearses a change to groups or rules, and throws `Cancelled` if the owner then thinks better of it. */
export async function checkHarm(
  change: Pick<CatalogFileInput, 'groups' | 'rules'>,
  meant?: string,
): Promise<void> {
  let report;
  try {
    report = await api().importCatalog({ query: { dryRun: true }, body: { format: 1, ...change } });
  } catch (error) {
    // The save itself is refused alike, and its faults point into the form.
    if (error instanceof ProblemError && [400, 409, 422].includes(error.problem.status)) return;
    throw error;
  }
  if (!(await confirmIfHarmful(report.body, meant))) throw new Cancelled();
}

export async function checkGroupHarm(
  id: string,
  change: (group: Group) => Group,
  meant?: string,
): Promise<void> {
  await refreshCatalog();
  const group = catalog.value.index?.group(id);
  if (group) await checkHarm({ groups: [change(group)] }, meant);
}

export function checkOptionHarm(
  { group, option }: { group: string; option: string },
  fields: Partial<Group['options'][number]>,
  meant?: string,
): Promise<void> {
  const changed = (whole: Group): Group => ({
    ...whole,
    options: whole.options.map((each) => (each.id === option ? { ...each, ...fields } : each)),
  });
  return checkGroupHarm(group, changed, meant);
}
