/** Where something stands in a file: a line of a text, or a cell of a sheet. */
export interface Place {
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
  readonly sheet?: string;
  readonly cell?: string;
}

/** What a file leaves open, and the setting that settles it. */
export interface Question {
  readonly setting: 'map' | 'tables' | 'marks' | 'decimal' | 'currency' | 'product' | 'encoding';
  /** The headers, tables or marks in question. The setting has an answer for each. */
  readonly subjects?: readonly string[];
  /** The likeliest comes first. */
  readonly choices?: readonly string[];
  /** The column that none of the headers was taken for. */
  readonly missing?: string;
}

export interface Remark extends Place {
  readonly message: string;
  readonly question?: Question;
  /** The services' code for the fault, and its JSON Pointer into the catalog. */
  readonly code?: string;
  readonly path?: string;
}

export function remarkText({ file, line, column, sheet, cell, message }: Remark): string {
  const position = [file, line, column].filter((part) => part !== undefined).join(':');
  const place = [position, sheet && `sheet "${sheet}"`, cell && `cell ${cell}`].filter(Boolean).join(', ');
  return place ? `${place}: ${message}` : message;
}

/** A file that cannot be used, with all that was found wrong in it. */
export class FileError extends Error {
  override readonly name = 'FileError';
  readonly faults: readonly Remark[];

  constructor(faults: readonly Remark[]) {
    super(faults.slice(0, 10).map(remarkText).join('\n'));
    this.faults = faults;
  }
}

export function fail(place: Place, message: string, question?: Question): never {
  throw new FileError([{ ...place, message, ...(question && { question }) }]);
}

/** Shows a user's text in a message, cut to a length that leaves the message readable. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 80 ? `${text.slice(0, 77)}...` : text);
}

/** The first few of many texts, each in quotes. */
export function listed(texts: readonly string[], most = 8): string {
  const shown = texts.slice(0, most).map(quoted).join(', ');
  return texts.length > most ? `${shown} and ${texts.length - most} more` : shown;
}

export const MOST_FAULTS = 1_000;

/** Gathers what is wrong in many rows, so that one run reports them all. */
export class Remarks {
  readonly warnings: Remark[] = [];
  private readonly faults = new Map<string, Remark>();

  warn(place: Place, message: string, question?: Question): void {
    this.warnings.push({ ...place, message, ...(question && { question }) });
  }

  attempt<Result>(work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      for (const fault of error.faults) this.faults.set(remarkText(fault), fault);
      if (this.faults.size >= MOST_FAULTS) this.stopIfAny();
      return undefined;
    }
  }

  stopIfAny(): void {
    if (this.faults.size > 0) throw new FileError([...this.faults.values()]);
  }
}

/** Turns offsets into lines and columns. The lines are counted once, and only when a place is asked for. */
export function placesIn(file: string, text: string): (offset: number) => Place {
  let starts: number[] | undefined;
  return (offset) => {
    starts ??= [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
    let line = 0;
    for (let step = 2 ** 30; step >= 1; step /= 2)
      if ((starts[line + step] ?? Infinity) <= offset) line += step;
    return { file, line: line + 1, column: offset - (starts[line] ?? 0) + 1 };
  };
}
