import type { Rule } from '@configurator/contracts';
import type { Answer } from '@configurator/contracts/client';
import type { VNode } from 'preact';
import { describeExpression } from '../model/expressions.js';
import { suggestId } from '../model/forms.js';
import { describeGrid } from '../model/grid.js';
import { fieldsOf, NEW_RULE, type RuleFields, ruleOf } from '../model/rule-form.js';
import { EditorForm, type Summary } from '../parts/editor-form.js';
import { IdField } from '../parts/text-fields.js';
import { describeTranslations } from '../parts/translations.js';
import { go, ruleAddress } from '../state/address.js';
import { useCatalog } from '../state/catalog.js';
import { useEditor, type Version } from '../state/editor.js';
import { checkHarm } from '../state/harm.js';
import { problemOf } from '../state/requests.js';
import { api } from '../state/session.js';
import { RuleFieldset } from './rule-fieldset.js';

const BLANK: Version<RuleFields> = { form: NEW_RULE };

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
      <RuleFieldset value={form} change={change}>
        {editor.isNew && (
          <IdField value={form.id} suggestion={suggestId(form.message)} onInput={(id) => change({ id })} />
        )}
      </RuleFieldset>
    </EditorForm>
  );
}
