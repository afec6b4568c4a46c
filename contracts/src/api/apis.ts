import { optionsEndpoints } from '../options/endpoints.js';
import { productsEndpoints } from '../products/endpoints.js';
import { optionsRoutes } from '../options/routes.js';
import { productsRoutes } from '../products/routes.js';
import type { Api } from '../http/route.js';

export const optionsApi = {
  title: 'options-management',
  description: 'Owns the option groups and rules, and publishes each change.',
  endpoints: optionsEndpoints,
  routes: optionsRoutes,
} satisfies Api;

export const productsApi = {
  title: 'products-management',
  description: 'Owns products, and validates, guides, prices and stores their configurations.',
  endpoints: productsEndpoints,
  routes: productsRoutes,
} satisfies Api;
