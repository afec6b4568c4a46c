import { foldTerm, type Term } from '@configurator/shared-kernel';
import Big from 'big.js';
import { anyOptionOf } from '../parsing/references.js';

interface Written {
  readonly text: string;
  /** The operation whose sign joins its parts, which says where it needs brackets. */
  readonly joins?: 'add' | 'times';
  readonly number?: number;
}

const KEYWORD = /^(and|or|not|if|then|in|all|any)$/i;

const inQuotes = (text: string): string => `"${text.replaceAll('"', '""')}"`;
const isPlain = (id: string): boolean => /^[A-Za-z]/.test(id) && !KEYWORD.test(id);
const call = (name: string, parts: readonly string[]): Written => ({ text: `${name}(${parts.join(', ')})` });
const ids = (...parts: string[]): string[] => parts.map((id) => (isPlain(id) ? id : inQuotes(id)));

function sumText(parts: readonly Written[]): string {
  const signed = parts.map(({ text, joins, number = 0 }, at) => {
    const part = joins === 'add' ? `(${text})` : text;
    if (at === 0) return part;
    return number < 0 ? `- ${part.slice(1)}` : `+ ${part}`;
  });
  return signed.join(' ');
}

function productText(parts: readonly Written[]): string {
  const signed = parts.map(({ text, joins }, at) => {
    const part = joins ? `(${text})` : text;
    if (at === 0) return part;
    return /^0\.00+1$/.test(part) && part.length < 15 ? `/ ${Big(1).div(part).toFixed()}` : `* ${part}`;
  });
  return signed.join(' ');
}

/** Written so that `readTerm` gives the same term back. */
export function termText(term: Term): string {
  return foldTerm<Written>(term, {
    constant: (value) =>
      typeof value === 'string' ? { text: inQuotes(value) } : { text: Big(value).toFixed(), number: value },
    input: (input) => (isPlain(input) ? { text: input } : call('input', ids(input))),
    property: (property, group) =>
      isPlain(group) ? { text: `${group}.${property}` } : call('property', ids(property, group)),
    sum: (property, groups) => call('sum', ids(property, ...groups)),
    count: (group, option) => call('count', [option ?? anyOptionOf(group)]),
    ceil: (part) => call('ceil', [part.text]),
    arithmetic(operation, parts) {
      if (operation === 'add' && parts.length > 1) return { text: sumText(parts), joins: operation };
      if (operation === 'times' && parts.length > 1) return { text: productText(parts), joins: operation };
      return call(
        operation,
        parts.map(({ text }) => text),
      );
    },
  }).text;
}
