import { optionReference } from '@configurator/catalog-files/parsing/references.js';
import type { Analysis, CatalogFile, Product } from '@configurator/contracts';
import { catalogFaults } from '@configurator/options-management/offline';
import { OfflineCatalog } from '@configurator/products-management/offline';
import { FileError, type Place } from '@configurator/catalog-files/parsing/faults.js';
import type { ReadCatalog } from '@configurator/catalog-files/read-catalog.js';
import { inProgress } from '../shell/terminal.js';

interface DeadOption extends Place {
  readonly option: string;
  readonly reasons: readonly string[];
}

export interface Verdict
  extends Pick<Analysis, 'sellable' | 'count' | 'core' | 'engine' | 'inapplicableRules'>, Place {
  /** Absent for a file without products, which is judged as one product that offers everything. */
  readonly product?: string;
  readonly name: string;
  readonly reasons: readonly string[];
  /** Without those that are retired, which is no accident. */
  readonly dead: readonly DeadOption[];
}

function everything({ groups = [] }: CatalogFile): Product {
  return { id: 'catalog', name: 'The catalog', offers: groups.map(({ id }) => ({ group: id })) };
}

/** Throws for what an import into empty services would refuse, and else analyses each product. */
export async function checkCatalog({ catalog, placed, placeOf }: ReadCatalog): Promise<Verdict[]> {
  const own = catalog.products ?? [];
  const products = own.length > 0 ? own : [everything(catalog)];
  const faults = [...catalogFaults(catalog), ...new OfflineCatalog(catalog).productFaults()];
  if (faults.length > 0) throw new FileError(placed(faults));

  const offline = new OfflineCatalog({ ...catalog, products });
  const pointers = new Map<string, string>();
  catalog.groups?.forEach((group, at) =>
    group.options.forEach(({ id, retired }, index) => {
      if (!retired) pointers.set(optionReference(group.id, id), `/groups/${at}/options/${index}`);
    }),
  );
  const verdicts: Verdict[] = [];
  for (const [index, { id, name }] of products.entries()) {
    const analysis = await inProgress(`Analysing ${name} (${index + 1} of ${products.length})`, () =>
      offline.analyse(id),
    );
    const { sellable, count, core, engine, inapplicableRules } = analysis;
    const dead = (sellable ? analysis.dead : []).flatMap((option) => {
      const pointer = pointers.get(option);
      const reasons = analysis.why[option]?.map(({ message }) => message) ?? [];
      return pointer === undefined ? [] : { option, ...placeOf(pointer), reasons };
    });
    const origin = own.length > 0 && { product: id, ...(!sellable && placeOf(`/products/${index}`)) };
    const reasons = analysis.reasons.map(({ message }) => message);
    verdicts.push({ ...origin, name, sellable, count, reasons, dead, core, inapplicableRules, engine });
  }
  return verdicts;
}
