// Without quotes, YAML ends a value at a comma between braces or brackets, and at a `#`.
import { type Document, isScalar, type Scalar, visit } from 'yaml';
import { fail, type Place, quoted, type Remarks } from './parsing/faults.js';

function sourceOf(text: string, from: unknown, to: unknown): string {
  return isScalar(from) && isScalar(to) ? text.slice(from.range?.[0], to.range?.[1]) : '';
}

export function reviewCuts(
  document: Document,
  text: string,
  placeAt: (offset: number) => Place,
  remarks: Remarks,
): void {
  const refuse = (first: Scalar, whole: string): void => {
    const advice = /^[-\d,. ]+$/.test(whole)
      ? 'Write a number without commas'
      : 'A text with a comma needs quotes';
    remarks.attempt(() =>
      fail(placeAt(first.range?.[0] ?? 0), `${quoted(whole)} would end at its first comma. ${advice}.`),
    );
  };
  visit(document, {
    Map(_, { flow, items }) {
      for (const [at, { key, value }] of flow ? items.entries() : []) {
        const before = items[at - 1]?.value;
        if (value === null && isScalar(before)) refuse(before, sourceOf(text, before, key));
      }
    },
    Seq(_, { flow, items }) {
      const whole = flow ? sourceOf(text, items[0], items.at(-1)) : '';
      // `[100,200]` may be two numbers, but not beside `, `.
      const grouped = /^[-\d,\s]+$/.test(whole) && /,\s/.test(whole) && /\d{1,3},\d{3}\b/.exec(whole);
      if (grouped && isScalar(items[0])) refuse(items[0], grouped[0]);
    },
    Scalar(_, { type, range }) {
      const [, end = 0] = range ?? [];
      const comment = type === 'PLAIN' && /^ ?(#[^\s#].*)/.exec(text.slice(end, end + 80))?.[1];
      if (comment)
        remarks.warn(
          placeAt(end),
          `${quoted(comment)} was read as a comment. If it is part of the value, that needs quotes.`,
        );
    },
  });
}
