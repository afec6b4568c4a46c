import { optionReference } from '@configurator/catalog-files/parsing/references.js';
import type { Analysis, CatalogFile, FailedTest, Product, Warning } from '@configurator/contracts';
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
  /** Without those that are retired or withheld, which is no accident. */
  readonly dead: readonly DeadOption[];
  /** Out of stock, out of season or unpriced, or in need of such an option. */
  readonly withheld: readonly string[];
  readonly warnings: readonly (Warning & Place)[];
  readonly failedTests: readonly (FailedTest & Place)[];
}

function everything({ groups = [] }: CatalogFile): Product {
  return { id: 'catalog', name: 'The catalog', offers: groups.map(({ id }) => ({ group: id })) };
}

/** Throws for what an import into empty services would refuse, and else analyses each product. */
export async function checkCatalog(
  { catalog, placed, placeOf }: ReadCatalog,
  instant?: number,
): Promise<Verdict[]> {
  const own = catalog.products ?? [];
  const products = own.length > 0 ? own : [everything(catalog)];
  const faults = [...catalogFaults(catalog), ...new OfflineCatalog(catalog).productFaults()];
  if (faults.length > 0) throw new FileError(placed(faults));

  const offline = new OfflineCatalog({ ...catalog, products }, instant);
  const pointers = new Map<string, string>();
  catalog.groups?.forEach((group, at) =>
    group.options.forEach(({ id, retired }, index) => {
      if (!retired) pointers.set(optionReference(group.id, id), `/groups/${at}/options/${index}`);
    }),
  );
  const verdicts: Verdict[] = [];
  for (const [index, { id, name, tests = [] }] of products.entries()) {
    const analysis = await inProgress(`Analysing ${name} (${index + 1} of ${products.length})`, () =>
      offline.analyse(id),
    );
    const { sellable, count, core, engine, inapplicableRules } = analysis;
    const withheld = new Set(sellable ? analysis.withheld : []);
    const dead = (sellable ? analysis.dead : [])
      .filter((option) => !withheld.has(option))
      .flatMap((option) => {
        const pointer = pointers.get(option);
        const reasons = analysis.why[option]?.map(({ message }) => message) ?? [];
        return pointer === undefined ? [] : { option, ...placeOf(pointer), reasons };
      });
    const origin = own.length > 0 && { product: id, ...(!sellable && placeOf(`/products/${index}`)) };
    const reasons = analysis.reasons.map(({ message }) => message);
    const warnings = analysis.warnings.map((warning) => ({
      ...warning,
      ...placeOf(pointers.get(warning.option ?? '') ?? `/products/${index}`),
    }));
    const failedTests = analysis.failedTests.map((failed) => ({
      ...failed,
      ...placeOf(`/products/${index}/tests/${tests.findIndex((test) => test.id === failed.test)}`),
    }));
    const troubles = { reasons, dead, withheld: [...withheld], warnings, failedTests };
    verdicts.push({ ...origin, name, sellable, count, ...troubles, core, inapplicableRules, engine });
  }
  return verdicts;
}
