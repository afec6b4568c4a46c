import { fail, placesIn, quoted } from './problems.js';
import type { Reading } from './reading.js';

interface Outline {
  readonly offset: number;
  readonly parts?: Map<string, Outline>;
}

export const MOST_LEVELS = 200;

const SPACE = /[ \t\n]*/y;
const TEXT = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"/y;
const LITERAL = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?(?![\w.])|(?:true|false|null)\b/y;

/** Finds what JSON.parse does not tell: the line of a mistake, a key given twice, and where values stand. */
class Scanner {
  private at = 0;

  constructor(
    private readonly file: string,
    private readonly text: string,
    private readonly keepsOutline: boolean,
  ) {}

  whole(): Outline {
    const outline = this.value(0);
    if (this.next() !== undefined) this.expected('the end of the file');
    return outline;
  }

  private take(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) return false;
    this.at = pattern.lastIndex;
    return true;
  }

  private next(): string | undefined {
    this.take(SPACE);
    return this.text[this.at];
  }

  private skip(character: string): boolean {
    if (this.next() !== character) return false;
    this.at++;
    return true;
  }

  private refuse(message: string, offset = this.at): never {
    return fail(placesIn(this.file, this.text)(offset), message);
  }

  private expected(what: string): never {
    const rest = this.text.slice(this.at, this.at + 20).split('\n')[0] ?? '';
    if (/^(\/[/*]|#)/.test(rest)) this.refuse('JSON has no comments. Remove this one, or use YAML.');
    if (/^[\]}]/.test(rest) && this.text.slice(0, this.at).trimEnd().endsWith(','))
      this.refuse(`JSON allows no comma before "${rest.charAt(0)}".`);
    return this.refuse(`Expected ${what}, but found ${rest ? quoted(rest) : 'the end of the file'}.`);
  }

  private string(): string {
    const start = this.at;
    if (!this.take(TEXT)) this.refuse('This text has no closing quote on its line.');
    try {
      return JSON.parse(this.text.slice(start, this.at)) as string;
    } catch {
      return this.refuse(
        'This text has a tab, or a backslash that is no JSON escape. Write \\t or \\\\.',
        start,
      );
    }
  }

  private key(taken: Set<string>): string {
    if (this.next() !== '"') this.expected('a key in straight double quotes');
    const start = this.at;
    const key = this.string();
    if (taken.has(key)) this.refuse(`The key ${quoted(key)} is given twice.`, start);
    taken.add(key);
    if (!this.skip(':')) this.expected('":"');
    return key;
  }

  private value(level: number): Outline {
    const first = this.next();
    const offset = this.at;
    if (first === '{' || first === '[')
      return { offset, parts: this.parts(first === '{' ? '}' : ']', level) };
    if (first === '"') this.string();
    else if (!this.take(LITERAL)) this.expected('a value');
    return { offset };
  }

  private parts(closing: string, level: number): Outline['parts'] {
    if (level > MOST_LEVELS) this.refuse(`This nests more than ${MOST_LEVELS} levels deep.`);
    this.at++;
    if (this.skip(closing)) return undefined;
    const parts = this.keepsOutline ? new Map<string, Outline>() : undefined;
    const keys = closing === '}' ? new Set<string>() : undefined;
    do {
      const key = keys && this.key(keys);
      const part = this.value(level + 1);
      parts?.set(key ?? String(parts.size), part);
    } while (this.skip(','));
    if (!this.skip(closing)) this.expected(`"," or "${closing}"`);
    return parts;
  }
}

export function readJson(file: string, text: string): Reading {
  new Scanner(file, text, false).whole();
  const placeAt = placesIn(file, text);
  let outline: Outline | undefined;
  return {
    value: JSON.parse(text),
    locate(path) {
      let found = (outline ??= new Scanner(file, text, true).whole());
      for (const key of path) {
        const part = found.parts?.get(key);
        if (!part) break;
        found = part;
      }
      return placeAt(found.offset);
    },
  };
}
