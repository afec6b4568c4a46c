import type { Handlers } from '@configurator/chassis';
import type { productHealthEndpoints, productHealthRoutes } from '@configurator/contracts';
import type { ProductStore } from '../../application/products/ports.js';
import type { HealthReports } from '../../application/questions/health-reports.js';

export function healthHandlers(
  store: ProductStore,
  reports: HealthReports,
): Handlers<typeof productHealthEndpoints, typeof productHealthRoutes> {
  return {
    async listProductHealth({ query, revision }) {
      const page = await store.read((reader) => reader.search({ attributes: [] }, query));
      return { body: { ...page, items: await reports.of(page.items, revision) } };
    },
  };
}
