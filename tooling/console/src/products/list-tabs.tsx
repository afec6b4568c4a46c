import type { VNode } from 'preact';
import { CheckField, entriesOf, PickField } from '../fields/choices.js';
import { ConditionField, conditionInWords, TermField } from '../fields/formula-fields.js';
import { type Editing, ItemList, NameAdder } from '../fields/item-list.js';
import { BLANK_KINDS, describeKind, KindFields } from '../fields/kind-fields.js';
import { TypedField } from '../fields/typed-input.js';
import { ValueField } from '../fields/value-fields.js';
import { WordingFields } from '../fields/wording-fields.js';
import { describeExpression } from '../model/expressions.js';
import { freeId } from '../model/forms.js';
import { TEXT } from '../model/notations.js';
import type { ProductForm } from '../model/product-form.js';
import { NEW_RULE } from '../model/rule-form.js';
import { RuleFieldset } from '../rules/rule-fieldset.js';
import { useCatalog } from '../state/catalog.js';

const IMAGE_HINT = 'An address that starts with https://, or a path on the products service.';

export function InputsTab({ value: { inputs }, change }: Editing<ProductForm>): VNode {
  return (
    <ItemList
      title="Inputs"
      hint="What shoppers type in, such as a width or an engraving. Rules and prices can use the numbers."
      items={inputs}
      describe={(input) => [
        input.name,
        `${describeKind(input)} · ${input.required ? 'Required' : 'Optional'}${input.kind === 'number' ? ` · In formulas: ${input.id}` : ''}`,
      ]}
      onChange={(next) => change({ inputs: next })}
      adder={(add) => (
        <NameAdder
          label="Name of a new input"
          verb="Add input"
          onAdd={(name) => add({ id: freeId(name, inputs), name, required: true, ...BLANK_KINDS.number })}
        />
      )}
    >
      {(input, replace) => (
        <WordingFields {...input}>
          <KindFields value={input.value} replace={replace} />
          <ValueField
            label="Default"
            of={input.value}
            value={input.value.default}
            onChange={(given) => input.change({ default: given })}
          />
          <CheckField
            label="The shopper must fill it in"
            value={input.value.required}
            onChange={(on) => input.change({ required: on || undefined })}
          />
          <ConditionField
            label="Asked when"
            value={input.value.when}
            onChange={(when) => input.change({ when })}
          />
        </WordingFields>
      )}
    </ItemList>
  );
}

export function RulesTab({ value: { rules, inputs }, change }: Editing<ProductForm>): VNode {
  const index = useCatalog();
  return (
    <ItemList
      title="Rules"
      hint="For this product alone, beside the catalog’s rules. Only these can name its inputs."
      items={rules}
      describe={({ id, message, condition: { kind, formula } }) => [
        message || id,
        kind === 'table' ? 'Table' : describeExpression(formula, (each) => index.fullName(each)),
      ]}
      onChange={(next) => change({ rules: next })}
      adder={(add) => (
        <NameAdder
          label="What a new rule tells the shopper"
          verb="Add rule"
          onAdd={(message) =>
            add({ ...NEW_RULE, id: freeId(message, [...(rules ?? []), ...index.rules]), message })
          }
        />
      )}
    >
      {(rule) => <RuleFieldset {...rule} inputs={inputs} />}
    </ItemList>
  );
}

export function StepsTab({ value: { steps, offers, inputs }, change }: Editing<ProductForm>): VNode {
  const index = useCatalog();
  const groups = offers.map(({ group }) => ({ ...index.entry(group), detail: '' }));
  const nameOfInput = (id: string): string => inputs?.find((input) => input.id === id)?.name ?? id;
  return (
    <ItemList
      title="Steps"
      hint="They put choices and inputs together on the shopper’s screen."
      items={steps}
      describe={(step) => [
        step.name,
        [
          ...(step.groups ?? []).map((id) => index.entry(id).name),
          ...(step.inputs ?? []).map(nameOfInput),
        ].join(', '),
      ]}
      onChange={(next) => change({ steps: next })}
      adder={(add) => (
        <NameAdder
          label="Name of a new step"
          verb="Add step"
          onAdd={(name) => add({ id: freeId(name, steps), name })}
        />
      )}
    >
      {(step) => (
        <WordingFields {...step}>
          <PickField
            label="Choices"
            none="None"
            entries={groups}
            value={step.value.groups}
            onChange={(ids) => step.change({ groups: ids })}
          />
          <PickField
            label="Inputs"
            none="None"
            entries={entriesOf(inputs)}
            value={step.value.inputs}
            onChange={(ids) => step.change({ inputs: ids })}
          />
        </WordingFields>
      )}
    </ItemList>
  );
}

export function PictureTab({ value, change }: Editing<ProductForm>): VNode {
  const index = useCatalog();
  return (
    <>
      <TypedField
        label="Picture"
        hint={IMAGE_HINT}
        notation={TEXT}
        value={value.image}
        onChange={(image) => change({ image })}
      />
      <ItemList
        title="Layers"
        hint="Transparent pictures that stack into one of the shopper’s own choices. The first is at the back."
        items={value.layers}
        describe={({ image, when }, position) => [
          image.startsWith('data:') ? `Layer ${position + 1}` : (image.split('/').at(-1) ?? image),
          when ? `when ${conditionInWords(when, index)}` : 'Always',
        ]}
        onChange={(layers) => change({ layers })}
        adder={(add) => (
          <NameAdder label="Address of a new layer" verb="Add layer" onAdd={(image) => add({ image })} />
        )}
      >
        {(layer) => (
          <>
            <TypedField
              label="Address"
              required
              hint={IMAGE_HINT}
              notation={TEXT}
              value={layer.value.image}
              onChange={(image) => layer.change({ image })}
            />
            <ConditionField
              label="Shown when"
              value={layer.value.when}
              onChange={(when) => layer.change({ when })}
            />
            <TypedField
              label="View"
              hint="Such as front or back. Layers with the same view make one picture."
              notation={TEXT}
              value={layer.value.view}
              onChange={(view) => layer.change({ view })}
            />
          </>
        )}
      </ItemList>
    </>
  );
}

export function PartsTab({ value: { parts }, change }: Editing<ProductForm>): VNode {
  const index = useCatalog();
  return (
    <ItemList
      title="Parts"
      hint="What the workshop needs for an order, beside the chosen options that have a SKU."
      items={parts}
      describe={({ sku, name, when }) => [
        sku,
        [name, when && `when ${conditionInWords(when, index)}`].filter(Boolean).join(' · '),
      ]}
      onChange={(next) => change({ parts: next })}
      adder={(add) => <NameAdder label="SKU of a new part" verb="Add part" onAdd={(sku) => add({ sku })} />}
    >
      {(part) => (
        <>
          <div class="columns">
            <TypedField
              label="SKU"
              required
              notation={TEXT}
              value={part.value.sku}
              onChange={(sku) => part.change({ sku })}
            />
            <TypedField
              label="Name"
              notation={TEXT}
              value={part.value.name}
              onChange={(name) => part.change({ name })}
            />
          </div>
          <TermField
            label="Quantity"
            placeholder="1"
            value={part.value.quantity}
            onChange={(quantity) => part.change({ quantity })}
          />
          <ConditionField
            label="Needed when"
            value={part.value.when}
            onChange={(when) => part.change({ when })}
          />
        </>
      )}
    </ItemList>
  );
}
