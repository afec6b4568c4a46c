import { fail, type Place, quoted } from '../../parsing/faults.js';
import { folded } from '../../parsing/names.js';

/** Text, or a cell that a spreadsheet stored as a number, or one whose text cannot be known, and why. */
export type Content = string | { readonly number?: number; readonly text?: string; readonly doubt?: string };

export interface Sheet {
  /** The tab's name, or the file's without its ending. */
  readonly name: string;
  readonly place: Place;
  readonly rows: readonly Row[];
}

/** A spreadsheet runs a cell that starts like this as a formula, unless an apostrophe comes first. */
export const FORMULA_START = /^'*[=+\-@\t\r]/;

export function columnLetters(column: number): string {
  const before = column < 26 ? '' : columnLetters(Math.floor(column / 26) - 1);
  return before + String.fromCharCode(65 + (column % 26));
}

export function trimmed(text: string): string {
  return text.replace(/[\u200b\ufeff]/g, '').trim();
}

const YES = /^(yes|y|true|x|1|✓|✔\ufe0f?|✅|ja|wahr|oui|vrai|sí|si)$/;
const NO = /^(|no|n|false|0|-|–|—|✗|✘|❌|nein|falsch|non|faux)$/;

export class Row {
  constructor(
    private readonly contents: readonly Content[],
    private readonly number: number,
    private readonly origin: Place,
  ) {}

  /** The columns that have something in them. */
  get filled(): number[] {
    return this.contents.flatMap((content, column) => (content === '' ? [] : column));
  }

  place(column = 0): Place {
    return { ...this.origin, cell: `${columnLetters(column)}${this.number}` };
  }

  /** For recognising titles and headers, which must not trip over a doubtful cell. */
  glance(column: number): string {
    const content = this.contents[column] ?? '';
    return typeof content === 'string' ? content : (content.text ?? '?');
  }

  text(column: number | undefined): string {
    if (column === undefined) return '';
    const content = this.contents[column];
    if (typeof content === 'object' && content.doubt) fail(this.place(column), content.doubt);
    return this.glance(column);
  }

  storedNumber(column: number): number | undefined {
    const content = this.contents[column];
    return typeof content === 'object' ? content.number : undefined;
  }

  flag(column: number): boolean {
    const text = this.text(column);
    if (YES.test(folded(text))) return true;
    return NO.test(folded(text))
      ? false
      : fail(this.place(column), `Expected yes or no, but found ${quoted(text)}.`);
  }
}
