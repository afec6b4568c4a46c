import { Segmented } from '@configurator/chassis/page/index.js';
import { decodeExpression, encodeExpression } from '@configurator/contracts/convert';
import type { Expression } from '@configurator/shared-kernel';
import type { ComponentChildren, VNode } from 'preact';
import type { Editing } from '../fields/item-list.js';
import { TypedField } from '../fields/typed-input.js';
import { leavesOf } from '../model/expressions.js';
import { conditionOver, type Notation } from '../model/notations.js';
import { NEW_RULE, type RuleFields } from '../model/rule-form.js';
import { TextField } from '../parts/text-fields.js';
import { TranslationsEditor } from '../parts/translations.js';
import { useCatalog } from '../state/catalog.js';
import type { Inputs } from './comparison-field.js';
import { FormulaEditor } from './formula-editor.js';
import { TableEditor } from './table-editor.js';

const KINDS = [
  ['assert', 'Formula'],
  ['table', 'Table'],
] as const;

export function RuleFieldset(
  props: Editing<RuleFields> & { inputs?: Inputs; children?: ComponentChildren },
): VNode {
  const { value, change, inputs } = props;
  const { condition } = value;
  const index = useCatalog();
  const alter = (part: Partial<RuleFields['condition']>): void =>
    change({ condition: { ...condition, ...part } });
  const onWire = conditionOver(() => index.names.withInputs(inputs));
  const notation: Notation<Expression> = {
    ...onWire,
    read: (text) => decodeExpression(onWire.read(text)),
    write: (formula) => (leavesOf(formula).includes('') ? '' : onWire.write(encodeExpression(formula))),
  };
  return (
    <>
      <TextField
        label="Message"
        hint="What a shopper is told when this rule stands in the way."
        value={value.message}
        onInput={(message) => change({ message })}
      />
      {props.children}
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
        <>
          <FormulaEditor
            value={condition.formula}
            inputs={inputs}
            onChange={(formula) => alter({ formula })}
          />
          <TypedField
            label="Or type it"
            hint={`For example: if Oak then ${inputs?.length ? 'width <= 200' : 'not Steel legs'}`}
            notation={notation}
            value={condition.formula}
            onChange={(formula = NEW_RULE.condition.formula) => alter({ formula })}
          />
        </>
      )}
      <TranslationsEditor
        fields={['message']}
        value={value.translations}
        onChange={(translations) => change({ translations })}
      />
    </>
  );
}
