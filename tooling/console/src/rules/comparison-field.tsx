import { readComparison } from '@configurator/catalog-files/formulas/read-term.js';
import { FileError } from '@configurator/catalog-files/parsing/faults.js';
import { Field, messageOf } from '@configurator/chassis/page/index.js';
import { decodeExpression } from '@configurator/contracts/convert';
import type { Expression } from '@configurator/shared-kernel';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { BLANK_COMPARISON, describeExpression } from '../model/expressions.js';
import { useCatalog } from '../state/catalog.js';

export type Inputs = readonly { readonly id: string; readonly name: string }[];

interface ComparisonProps {
  readonly value: Expression;
  readonly inputs?: Inputs;
  readonly onChange: (value: Expression) => void;
}

/** While the text cannot be read, the value is blank, so that no earlier comparison is saved in its place. */
export function ComparisonField({ value, inputs, onChange }: ComparisonProps): VNode {
  const index = useCatalog();
  const [typed, setTyped] = useState<{ text: string; gave: Expression; fault?: string }>();
  const current = typed?.gave === value ? typed : undefined;
  const read = (text: string): NonNullable<typeof typed> => {
    try {
      return { text, gave: decodeExpression(readComparison(text, {}, index.names.withInputs(inputs))) };
    } catch (error) {
      const fault = error instanceof FileError ? error.faults[0]?.message : messageOf(error);
      return { text, gave: BLANK_COMPARISON, fault };
    }
  };
  const example = inputs?.length ? 'width * drop <= 4000000' : 'sum(watts, cpu, gpu) <= psu.watts * 0.8';
  return (
    <Field
      label="Comparison"
      hint={`For example: ${example}`}
      error={current?.text ? current.fault : undefined}
    >
      {(control) => (
        <input
          {...control}
          type="text"
          required
          spellcheck={false}
          value={current?.text ?? (value === BLANK_COMPARISON ? '' : describeExpression(value, String))}
          onInput={(event) => {
            const next = read(event.currentTarget.value);
            setTyped(next);
            onChange(next.gave);
          }}
        />
      )}
    </Field>
  );
}
