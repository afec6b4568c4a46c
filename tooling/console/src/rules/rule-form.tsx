import { Segmented } from '@configurator/chassis/page/index.js';
import type { Rule } from '@configurator/contracts';
import type { Answer } from '@configurator/contracts/client';
import type { VNode } from 'preact';
import { describeExpression } from '../model/expressions.js';
import { suggestId } from '../model/forms.js';
import { describeGrid } from '../model/grid.js';
import { fieldsOf, NEW_RULE, type RuleFields, ruleOf } from '../model/rule-form.js';
import { EditorForm, type Summary } from '../parts/editor-form.js';
import { IdField, TextField } from '../parts/text-fields.js';
import { describeTranslations, TranslationsEditor } from '../parts/translations.js';
import { go, ruleAddress } from '../state/address.js';
import { useCatalog } from '../state/catalog.js';
import { useEditor, type Version } from '../state/editor.js';
import { checkHarm } from '../state/harm.js';
import { problemOf } from '../state/requests.js';
import { api } from '../state/session.js';
import { FormulaEditor } from './formula-editor.js';
import { TableEditor } from './table-editor.js';

const BLANK: Version<RuleFields> = { form: NEW_RULE };
const KINDS = [
  ['assert', 'Formula'],
  ['table', 'Table'],
] as const;

function versionOf({ body, etag }: Answer<Rule>): Version<RuleFields> {
  return { form: fieldsOf(body), etag };
}

export async function loadRule(rule: string): Promise<Version<RuleFields>> {
  return versionOf(await api().getRule({ rule }));
}

async function update(form: RuleFields, ifMatch?: string): Promise<Version<RuleFields>> {
  const body = ruleOf(form);
  await checkHarm({ rules: [body] });
  return versionOf(await api().putRule({ rule: form.id, body, ifMatch }));
}

async function create(form: RuleFields): Promise<Version<RuleFields>> {
  const body = ruleOf(form);
  await checkHarm({ rules: [body] });
  try {
    return versionOf(await api().putRule({ rule: body.id, body, ifNoneMatch: '*' }));
  } catch (error) {
    if (problemOf(error)?.code !== 'VERSION_CONFLICT') throw error;
    throw new Error(`The rule "${body.id}" exists already. Give this one another id.`, { cause: error });
  }
}

export function RuleForm({ stored }: { stored?: Version<RuleFields> }): VNode {
  const index = useCatalog();
  const editor = useEditor<RuleFields>(
    stored
      ? {
          key: `rule ${stored.form.id}`,
          title: stored.form.id,
          stored,
          save: update,
          load: () => loadRule(stored.form.id),
        }
      : {
          key: 'rule',
          title: 'New rule',
          stored: BLANK,
          save: create,
          onSaved: ({ id }) => go(ruleAddress(id)),
        },
  );
  const { form, change } = editor;
  const { condition } = form;
  const alter = (part: Partial<RuleFields['condition']>): void =>
    change({ condition: { ...condition, ...part } });
  const nameOf = (id: string): string => index.fullName(id);
  const summary: Summary<RuleFields> = ({ message, translations, condition: { kind, formula, grid } }) => ({
    message: ['Message', message],
    translations: ['Translations', describeTranslations(translations)],
    condition:
      kind === 'table'
        ? ['Table', describeGrid(grid, condition.grid, (id) => index.entry(id).name)]
        : ['Formula', describeExpression(formula, nameOf)],
  });
  return (
    <EditorForm editor={editor} summary={summary}>
      <TextField
        label="Message"
        hint="What a shopper is told when this rule stands in the way."
        value={form.message}
        onInput={(message) => change({ message })}
      />
      {editor.isNew && (
        <IdField value={form.id} suggestion={suggestId(form.message)} onInput={(id) => change({ id })} />
      )}
      <div class="row spread condition">
        <h2>Condition</h2>
        <Segmented
          label="Kind of rule"
          choices={KINDS}
          value={condition.kind}
          onChange={(kind) => alter({ kind })}
        />
      </div>
      {condition.kind === 'table' ? (
        <TableEditor grid={condition.grid} onChange={(grid) => alter({ grid })} />
      ) : (
        <FormulaEditor value={condition.formula} onChange={(formula) => alter({ formula })} />
      )}
      <TranslationsEditor
        fields={['message']}
        value={form.translations}
        onChange={(translations) => change({ translations })}
      />
    </EditorForm>
  );
}
