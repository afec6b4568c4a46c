import { ID_PATTERN, LIMITS } from '@configurator/shared-kernel';
import { z } from 'zod';
import { expressionSchema } from './expression.js';
import { idSchema, keyed, languageSchema, limited, textSchema } from './values.js';

const cellHint = 'A cell is an option id, null, a list of those, or "*"';
const cellSchema = z.union(
  [
    z.string().regex(new RegExp(`^(${ID_PATTERN}|\\*)$`), cellHint),
    z.null(),
    z.array(idSchema.nullable()).min(1, 'A list in a cell cannot be empty'),
  ],
  cellHint,
);

const rowsSchema = limited(z.array(cellSchema), LIMITS.tableRows, 'rows in a table');

const tableSchema = z
  .strictObject({
    groups: limited(idSchema, LIMITS.tableGroups, 'groups in a table'),
    allow: rowsSchema.optional(),
    forbid: rowsSchema.optional(),
  })
  .superRefine((table, context) => {
    const report = (message: string, ...path: (string | number)[]): void =>
      context.addIssue({ code: 'custom', message, path });
    const width = table.groups.length;
    if (width === 0) report('Name at least one group', 'groups');
    if (new Set(table.groups).size < width) report('A table names each group once', 'groups');
    if (!table.allow === !table.forbid) report('A table has either "allow" or "forbid"');
    for (const kind of ['allow', 'forbid'] as const)
      table[kind]?.forEach((row, index) => {
        if (row.length !== width) report(`Expected ${width} cells, one for each group`, kind, index);
      });
  })
  .meta({ id: 'Table' });

const ruleFields = {
  message: textSchema.optional().describe('What a shopper is told when the rule stands in the way.'),
  translations: keyed(languageSchema, z.strictObject({ message: textSchema })).optional(),
  assert: expressionSchema.optional(),
  table: tableSchema.optional(),
};

const hasOneBody = (rule: { assert?: unknown; table?: unknown }): boolean =>
  (rule.assert === undefined) !== (rule.table === undefined);
const oneBodyHint = 'A rule has either "assert" or "table"';

export const ruleSchema = z
  .strictObject({ id: idSchema, ...ruleFields })
  .refine(hasOneBody, oneBodyHint)
  .meta({ id: 'Rule' });

/** A rule sent to its own address, which may leave out the id. */
export const ruleBodySchema = z
  .strictObject({ id: idSchema.optional(), ...ruleFields })
  .refine(hasOneBody, oneBodyHint);

export type Cell = z.output<typeof cellSchema>;
export type Table = z.output<typeof tableSchema>;
export type Rule = z.output<typeof ruleSchema>;
