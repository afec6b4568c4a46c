import { fail, type Place, quoted } from './faults.js';

export interface Token {
  /** A `name` stood in double quotes, and a `text` in single ones. */
  readonly kind: 'word' | 'name' | 'text' | 'symbol';
  readonly text: string;
  readonly place: Place;
}

/** The tokens of one line or cell, read from left to right. */
export class Tokens {
  private at = 0;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly whole: Place,
  ) {}

  get place(): Place {
    return (this.peek() ?? this.tokens.at(-1))?.place ?? this.whole;
  }

  peek(ahead = 0): Token | undefined {
    return this.tokens[this.at + ahead];
  }

  /** Whether one of these keywords or symbols comes next. */
  sees(...texts: string[]): boolean {
    const token = this.peek();
    return (token?.kind === 'word' || token?.kind === 'symbol') && texts.includes(token.text);
  }

  skip(...texts: string[]): boolean {
    if (!this.sees(...texts)) return false;
    this.at++;
    return true;
  }

  take(what: string, ...kinds: Token['kind'][]): Token {
    const token = this.peek();
    if (!token || (kinds.length > 0 && !kinds.includes(token.kind))) return this.expected(what);
    this.at++;
    return token;
  }

  demand(text: string): void {
    if (!this.skip(text)) this.expected(`"${text}"`);
  }

  end(): void {
    if (this.peek()) this.expected('nothing more');
  }

  expected(what: string): never {
    const token = this.peek();
    return fail(
      this.place,
      `Expected ${what}, but ${token ? `found ${quoted(token.text)}` : 'nothing follows'}.`,
    );
  }
}
