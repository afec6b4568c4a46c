import {
  type Announcement,
  decodeGroup,
  decodeRule,
  encodeRule,
  groupSchema,
  ruleSchema,
  type RuleSummary,
} from '@configurator/contracts';
import { LIMITS } from '@configurator/shared-kernel';
import { z } from 'zod';
import type { Positioned } from '../../domain/catalog/plan.js';
import { claimsOfOptions, claimsOfRule } from '../../domain/catalog/claims.js';
import { OptionGroup } from '../../domain/option-group/option-group.js';
import { type CatalogRule, summaryOf } from '../../domain/rule/catalog-rule.js';

export type Placed = Positioned<{ readonly id: string }>;

/** How one kind of thing is stored, indexed and announced. */
export interface Format<Stored extends Placed> {
  readonly kind: 'group' | 'rule';
  write(stored: Stored): { content: unknown; summary?: RuleSummary };
  read(content: unknown, position: number): Stored;
  claims(stored: Stored): string[];
  announcement(stored: Stored, action: 'created' | 'updated'): Announcement;
}

const groupContent = z
  .object({
    definition: groupSchema,
    stamps: z.object({
      details: z.string(),
      options: z.array(
        z.object({ details: z.string(), requirements: z.string(), availability: z.string().optional() }),
      ),
    }),
  })
  .refine(({ definition, stamps }) => definition.options.length === stamps.options.length);

export const groupFormat: Format<OptionGroup> = {
  kind: 'group',
  write: ({ definition, stamps }) => ({ content: { definition, stamps } }),
  read(content, position) {
    const { definition, stamps } = groupContent.parse(content);
    return OptionGroup.restore(decodeGroup(definition), position, stamps);
  },
  claims: ({ definition }) => claimsOfOptions(definition.options),
  announcement: ({ definition: data }, action) => ({ topic: 'options.group', id: data.id, action, data }),
};

const ruleContent = z.object({ definition: ruleSchema, stamp: z.string() });

export const ruleFormat: Format<CatalogRule> = {
  kind: 'rule',
  write({ definition, stamp }) {
    const summary = summaryOf(definition);
    // A formula may name so many groups that their list would not fit beside it.
    const fits = summary.groups.length <= LIMITS.tableGroups;
    return { content: { definition: encodeRule(definition), stamp }, ...(fits && { summary }) };
  },
  read(content, position) {
    const { definition, stamp } = ruleContent.parse(content);
    return { definition: decodeRule(definition), position, stamp };
  },
  claims: ({ definition }) => claimsOfRule(definition),
  announcement: ({ definition: rule }, action) => ({
    topic: 'options.rule',
    id: rule.id,
    action,
    data: encodeRule(rule),
  }),
};
