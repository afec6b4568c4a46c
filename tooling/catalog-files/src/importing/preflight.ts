import type { CatalogFile } from '@configurator/contracts';
import type { Fault, RefusalCode } from '@configurator/shared-kernel';
import { ProblemError, type ProductsClient } from '@configurator/contracts/client';
import { catalogFaults } from '@configurator/options-management/offline';
import { OfflineCatalog } from '@configurator/products-management/offline';
import {
  itemsIn,
  keyOf,
  PRODUCT_KINDS,
  PRODUCT_SECTIONS,
  type ProductChange,
  productChanges,
  catalogAfter,
} from './catalog-after.js';

/** What the products service would judge by groups and rules that the import is about to change. */
const DEPENDS_ON_OPTIONS: readonly RefusalCode[] = [
  'UNKNOWN_REFERENCE',
  'INVALID_OFFER',
  'INVALID_TABLE',
  'INVALID_TERM',
  'INVALID_PRICE',
  'INVALID_VARIANT',
];

export interface Forecast {
  readonly stored: CatalogFile;
  readonly future: CatalogFile;
  readonly changes: readonly ProductChange[];
  readonly faults: readonly Fault[];
}

/** The faults of a refusal that is about the file. Anything else is thrown on. */
export function faultsIn(error: unknown): Fault[] {
  if (!(error instanceof ProblemError) || ![400, 409, 422].includes(error.problem.status)) throw error;
  const { errors, detail, ...fields } = error.problem;
  return errors ?? [{ ...fields, message: detail }];
}

function offlineFaults(file: CatalogFile, future: CatalogFile, changes: readonly ProductChange[]): Fault[] {
  const changed = new Set(changes.map(({ kind, id }) => `${kind} ${id}`));
  const pointers = new Set(
    PRODUCT_SECTIONS.flatMap((section) =>
      itemsIn(file, section).flatMap((item, index) =>
        changed.has(`${PRODUCT_KINDS[section]} ${keyOf(item)}`) ? `/${section}/${index}` : [],
      ),
    ),
  );
  return new OfflineCatalog(future)
    .productFaults()
    .filter(
      ({ code, path = '' }) =>
        DEPENDS_ON_OPTIONS.includes(code) && pointers.has(path.split('/', 3).join('/')),
    );
}

function ownOptionFaults(file: CatalogFile, future: CatalogFile): Fault[] {
  return catalogFaults(future).filter(({ path = '' }) => {
    const [, section, index] = path.split('/');
    return Number(index) < itemsIn(file, section === 'rules' ? 'rules' : 'groups').length;
  });
}

/** What the products service would do with the file, once its groups and rules are in. It writes nothing. */
export async function forecastProducts(
  products: ProductsClient,
  stored: CatalogFile,
  file: CatalogFile,
  prune: boolean,
): Promise<Forecast> {
  const future = catalogAfter(stored, file, prune);
  const rehearsal = await products
    .importProducts({ body: productsPart(file), query: { dryRun: true, changesOnly: true, prune } })
    .then(({ body }) => ({ changes: body.changes, faults: [] }))
    .catch((error: unknown) => ({ changes: productChanges(stored, future), faults: faultsIn(error) }));
  const { changes } = rehearsal;
  const faults = [
    ...rehearsal.faults.filter(({ code }) => !DEPENDS_ON_OPTIONS.includes(code)),
    ...offlineFaults(file, future, changes),
  ];
  // The import stops here, so this is the only chance to tell of the groups and rules as well.
  return {
    stored,
    future,
    changes,
    faults: faults.length > 0 ? [...ownOptionFaults(file, future), ...faults] : [],
  };
}

export function productsPart({ groups, rules, ...part }: CatalogFile): CatalogFile {
  return part;
}
