import {
  type CatalogFile,
  type CatalogSnapshot,
  decodeGroup,
  decodeRule,
  encodeRule,
} from '@configurator/contracts';
import type { Definitions } from '../domain/catalog/plan.js';

export function decodeFile({ groups, rules }: CatalogFile): Partial<Definitions> {
  return { groups: groups?.map(decodeGroup), rules: rules?.map(decodeRule) };
}

export function encodeCatalog({ groups, rules }: Definitions): CatalogSnapshot {
  return { format: 1, groups, rules: rules.map(encodeRule) };
}
