import type { Expression, Input, Term } from '@configurator/contracts';
import { decodeExpression } from '@configurator/contracts/convert';
import { createContext, type VNode } from 'preact';
import { useContext } from 'preact/hooks';
import type { CatalogIndex } from '../model/catalog-index.js';
import { describeExpression } from '../model/expressions.js';
import { conditionOver, termOver } from '../model/notations.js';
import { useCatalog } from '../state/catalog.js';
import { type Typed, TypedField } from './typed-input.js';

/** The inputs that a formula may name: those of the product that is being edited. */
export const InputsInScope = createContext<readonly Input[]>([]);

type FormulaProps<Value> = Omit<Typed<Value>, 'notation'> & { readonly hint?: string };

export function conditionInWords(condition: Expression, index: CatalogIndex): string {
  return describeExpression(decodeExpression(condition), (id) => index.fullName(id));
}

export function ConditionField(props: FormulaProps<Expression>): VNode {
  const index = useCatalog();
  const inputs = useContext(InputsInScope);
  const hint =
    props.value === undefined
      ? 'Name options, and join them with and, or, not. For example: Oak and not Steel legs'
      : `Reads as: ${conditionInWords(props.value, index)}`;
  return (
    <TypedField
      hint={hint}
      placeholder={props.required ? undefined : 'Always'}
      {...props}
      notation={conditionOver(() => index.names.withInputs(inputs))}
    />
  );
}

export function TermField(props: FormulaProps<Term>): VNode {
  const index = useCatalog();
  const inputs = useContext(InputsInScope);
  const numbers = inputs.filter(({ kind }) => kind === 'number').map(({ id }) => id);
  const example = numbers.length > 1 ? `${numbers.slice(0, 2).join(' * ')} / 10000` : (numbers[0] ?? '2');
  const hint = `${props.hint ?? ''} A number or a formula, such as: ${example}`;
  return <TypedField {...props} hint={hint} notation={termOver(() => index.names.withInputs(inputs))} />;
}
