import {
  type Expression,
  type ExpressionFold,
  foldExpression,
  OptionGroupIdentity,
} from '@configurator/shared-kernel';
import type { Product } from '../products/product.js';

/** Equal for equal expressions, and only for those. */
const KEY: ExpressionFold<string> = {
  option: (option) => `"${option}"`,
  group: (group) => `"${OptionGroupIdentity.wildcard(group)}"`,
  all: (parts) => `all[${parts.join()}]`,
  any: (parts) => `any[${parts.join()}]`,
  not: (part) => `not[${part}]`,
  if: (condition, consequence) => `if[${condition},${consequence}]`,
};

/** What surcharges and inputs depend on, equal ones together, in an order that no price change disturbs. */
export function conditionsOf({ prices = [], inputs = [] }: Product): Expression[][] {
  const equals = new Map<string, Expression[]>();
  for (const { when } of [...prices.flatMap(({ surcharges = [] }) => surcharges), ...inputs]) {
    if (when === undefined) continue;
    const key = foldExpression(when, KEY);
    equals.set(key, [...(equals.get(key) ?? []), when]);
  }
  return [...equals.keys()].sort().map((key) => equals.get(key) ?? []);
}
