import { fail, type Place } from '../../parsing/faults.js';

/** A cell of a workbook that holds more than its text. */
export interface Stored {
  /** As it is shown. */
  readonly text?: string;
  /** Why its text cannot be trusted. */
  readonly doubt?: string;
  /** Rounded as it is shown. */
  readonly number?: number;
  /** What it holds, where that is shown rounded. */
  readonly unrounded?: number;
  readonly percent?: number;
  /** The code or sign in its format. */
  readonly currency?: string;
  /** A date, in ISO 8601. */
  readonly date?: string;
  /** Its formula adds up its own column. */
  readonly isSum?: boolean;
}

export type Content = string | Stored;

export interface Sheet {
  /** The tab's name, or the file's without its ending. */
  readonly name: string;
  readonly place: Place;
  /** One empty row stands for any number of them. */
  readonly rows: readonly Row[];
  /** Commas part its cells, so one without quotes can split a number. */
  readonly hasCommas?: boolean;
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

export class Row {
  /** The columns that have something in them. */
  readonly filled: readonly number[];

  constructor(
    private readonly contents: Readonly<Record<number, Content>>,
    readonly number: number,
    private readonly origin: Place,
    readonly isHidden = false,
  ) {
    this.filled = Object.keys(contents)
      .map(Number)
      .filter((column) => contents[column] !== '');
  }

  /** How many cells a line of CSV has, empty ones too. */
  get width(): number {
    return Object.keys(this.contents).length;
  }

  /** The texts of the filled cells. */
  get texts(): string[] {
    return this.filled.map((column) => this.glance(column));
  }

  place(column = this.filled[0] ?? 0): Place {
    return { ...this.origin, cell: `${columnLetters(column)}${this.number}` };
  }

  /** For recognising titles and headers, which must not trip over a doubtful cell. */
  glance(column: number | undefined): string {
    const content = this.contents[column ?? -1] ?? '';
    return typeof content === 'string' ? content : (content.text ?? '?');
  }

  text(column: number | undefined): string {
    const { doubt } = this.stored(column);
    return doubt ? fail(this.place(column), doubt) : this.glance(column);
  }

  stored(column: number | undefined): Stored {
    const content = this.contents[column ?? -1];
    return typeof content === 'object' ? content : {};
  }

  with(changes: Readonly<Record<number, Content>>): Row {
    return new Row({ ...this.contents, ...changes }, this.number, this.origin, this.isHidden);
  }
}
