import { Icon } from '@configurator/chassis/page/index.js';
import { decodeExpression } from '@configurator/contracts/convert';
import type { Expression } from '@configurator/shared-kernel';
import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import {
  assemble,
  BLANK,
  convert,
  describeExpression,
  type Kind,
  kindOf,
  leavesOf,
  partsOf,
} from '../model/expressions.js';
import { useCap } from '../parts/capped.js';
import { Chip, RemoveButton } from '../parts/chips.js';
import { Picker } from '../parts/picker.js';
import { useCatalog } from '../state/catalog.js';
import { ComparisonField, type Inputs } from './comparison-field.js';

const KINDS: Record<Kind, string> = {
  option: 'Option',
  compare: 'Comparison',
  all: 'All of',
  any: 'Any of',
  not: 'Not',
  if: 'If, then',
};

interface Editing {
  readonly value: Expression;
  /** Those that a comparison may name, in a product's own rule. */
  readonly inputs?: Inputs;
  readonly onChange: (value: Expression) => void;
}

function Parts({ value, inputs, onChange }: Editing): VNode {
  const kind = kindOf(value);
  const parts = partsOf(value);
  const isList = kind === 'all' || kind === 'any';
  const { limit, more } = useCap(parts.length, 30);
  const write = (next: Expression[]): void => onChange(assemble(kind, next));
  return (
    <div class="term-parts" tabIndex={-1}>
      {parts.slice(0, limit).map((part, position) => (
        <Term
          key={position}
          label={kind === 'if' ? (position === 0 ? 'If' : 'Then') : `Part ${position + 1}`}
          showLabel={kind === 'if'}
          value={part}
          inputs={inputs}
          onChange={(next) => write(parts.with(position, next))}
          onRemove={isList ? () => write(parts.toSpliced(position, 1)) : undefined}
        />
      ))}
      {more}
      {isList && !more && (
        <button type="button" class="button quiet small" onClick={() => write([...parts, BLANK])}>
          <Icon name="plus" /> Add a part
        </button>
      )}
    </div>
  );
}

function Term(props: Editing & { label: string; showLabel?: boolean; onRemove?: () => void }): VNode {
  const { value, inputs, label, onChange, onRemove } = props;
  const index = useCatalog();
  const element = useRef<HTMLDivElement>(null);
  const isLeaf = kindOf(value) === 'option';
  const [chosen] = isLeaf ? leavesOf(value) : [];
  const pick = (id: string): void => {
    element.current?.focus();
    onChange(decodeExpression(id));
  };
  return (
    <div ref={element} class="term" role="group" aria-label={label} tabIndex={-1}>
      {props.showLabel && <span class="joiner">{label}</span>}
      <div class="row">
        <select
          aria-label={`${label}: kind`}
          value={kindOf(value)}
          onChange={(event) => onChange(convert(value, event.currentTarget.value as Kind))}
        >
          {Object.entries(KINDS).map(([kind, text]) => (
            <option key={kind} value={kind}>
              {text}
            </option>
          ))}
        </select>
        {isLeaf && !chosen && (
          <Picker
            label="Choose an option"
            entries={() => [...index.optionEntries, ...index.wildcardEntries]}
            onPick={pick}
          />
        )}
        {chosen && <Chip id={chosen} onRemove={onRemove ?? (() => onChange(BLANK))} />}
        {!chosen && onRemove && <RemoveButton label={`Remove ${label.toLowerCase()}`} onClick={onRemove} />}
      </div>
      {value.kind === 'compare' && <ComparisonField value={value} inputs={inputs} onChange={onChange} />}
      {!isLeaf && value.kind !== 'compare' && <Parts value={value} inputs={inputs} onChange={onChange} />}
    </div>
  );
}

export function FormulaEditor({ value, inputs, onChange }: Editing): VNode {
  const index = useCatalog();
  return (
    <>
      <Term label="Formula" value={value} inputs={inputs} onChange={onChange} />
      <p class="inset reading">
        <span class="muted">Must hold:</span> {describeExpression(value, (id) => index.fullName(id))}
      </p>
    </>
  );
}
