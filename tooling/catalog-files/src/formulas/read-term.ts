import type { Expression, Term } from '@configurator/contracts';
import { LIMITS, OPERATORS } from '@configurator/shared-kernel';
import Big from 'big.js';
import { fail, type Place, quoted } from '../parsing/faults.js';
import { type Names, unknownOption } from '../parsing/names.js';
import { anyOptionOf } from '../parsing/references.js';
import { type Token, Tokens } from '../parsing/tokens.js';

const TOKEN =
  /"((?:[^"]|"")*)"|([\p{L}\p{N}_][\p{L}\p{M}\p{N}_.-]*(?::(?:\*|[\p{L}\p{N}_-]+))?)|([<>!=]=|<>|\S)/gu;
const NUMBER = /^\d+(\.\d+)?$/;
const SPELLED = new Map(
  Object.entries({ '≤': '<=', '≥': '>=', '≠': '!=', '<>': '!=', '==': '=', '×': '*', '−': '-' }),
);

function tokensOf(text: string, place: Place): Tokens {
  const tokens = Array.from(text.matchAll(TOKEN), ([, inQuotes, word, symbol = '']): Token => {
    if (inQuotes !== undefined) return { kind: 'name', text: inQuotes.replaceAll('""', '"'), place };
    return word
      ? { kind: 'word', text: word, place }
      : { kind: 'symbol', text: SPELLED.get(symbol) ?? symbol, place };
  });
  return new Tokens(tokens, place);
}

function negated(term: Term): Term {
  return typeof term === 'number' ? 0 - term : { times: [-1, term] };
}

class TermReader {
  private depth = 0;

  constructor(
    private readonly tokens: Tokens,
    private readonly names: Names,
  ) {}

  sum(): Term {
    const first = this.product();
    const add = [first];
    while (this.tokens.sees('+', '-'))
      add.push(this.tokens.take('').text === '+' ? this.product() : negated(this.product()));
    return add.length === 1 ? first : { add };
  }

  private product(): Term {
    const first = this.factor();
    const times = [first];
    while (this.tokens.sees('*', '/'))
      times.push(this.tokens.take('').text === '*' ? this.factor() : this.inverse(this.factor()));
    return times.length === 1 ? first : { times };
  }

  private inverse(divisor: Term): number {
    const inverse = typeof divisor === 'number' && divisor !== 0 ? Big(1).div(divisor).toNumber() : undefined;
    if (inverse !== undefined && Big(inverse).times(Number(divisor)).eq(1)) return inverse;
    return fail(
      this.tokens.place,
      'Arithmetic is exact, so divide only by a number such as 2, 25 or 1000, or multiply instead.',
    );
  }

  private factor(): Term {
    if (++this.depth > 2 * LIMITS.expressionDepth) fail(this.tokens.place, 'This formula nests too deeply.');
    const term = this.tokens.skip('-') ? negated(this.factor()) : this.operand();
    this.depth--;
    return term;
  }

  private operand(): Term {
    const { tokens } = this;
    const closed = (term: Term): Term => {
      tokens.demand(')');
      return term;
    };
    if (tokens.skip('(')) return closed(this.sum());
    const { kind, text, place } = tokens.take(
      'a number, an input, group.property or a text in quotes',
      'word',
      'name',
    );
    if (kind === 'name') return text;
    if (tokens.skip('(')) return closed(this.call(text));
    if (NUMBER.test(text)) return Number(text);
    const [, group, property] = /^([^.]+)\.([^.]+)$/.exec(text) ?? [];
    if (group && property) return { property, of: this.group(group) };
    return { input: this.names.input(text, place) ?? this.unknownInput(text) };
  }

  private call(name: string): Term {
    const { tokens, names } = this;
    const word = (): string => tokens.take('a name', 'word', 'name').text;
    const groupsAfter = (): string[] => {
      tokens.demand(',');
      return this.list(() => this.group(word()));
    };
    const operation = name.toLowerCase();
    if (['add', 'times', 'min', 'max'].includes(operation))
      return { [operation]: this.list(() => this.sum()) } as Term;
    if (operation === 'ceil') return { ceil: this.sum() };
    if (operation === 'sum') return { sum: word(), of: groupsAfter() };
    if (operation === 'count') return { count: this.counted(word()) };
    if (operation === 'input') {
      const text = word();
      return { input: names.input(text, tokens.place) ?? this.unknownInput(text) };
    }
    if (operation !== 'property')
      fail(tokens.place, `There is no function ${quoted(name)}. There are sum, count, min, max and ceil.`);
    const property = word();
    tokens.demand(',');
    return { property, of: this.group(word()) };
  }

  private list<Item>(read: () => Item): Item[] {
    const items = [read()];
    while (this.tokens.skip(',', ';')) items.push(read());
    return items;
  }

  private counted(text: string): string {
    const { place } = this.tokens;
    const group = this.names.group(text.replace(/:\*$/, ''), place);
    return group ? anyOptionOf(group.id) : (this.names.reference(text, place) ?? unknownOption(text, place));
  }

  private group(text: string): string {
    const { place } = this.tokens;
    return this.names.group(text, place)?.id ?? fail(place, `There is no group ${quoted(text)}.`);
  }

  private unknownInput(text: string): never {
    const advice = text.includes('-')
      ? 'A minus needs spaces around it'
      : 'A text goes in double quotes, and a property is group.property';
    return fail(this.tokens.place, `There is no input ${quoted(text)} here. ${advice}.`);
  }
}

/** Reads a text such as `max(width * height / 1000000, 1)`. */
export function readTerm(text: string, place: Place, names: Names): Term {
  const tokens = tokensOf(text, place);
  const term = new TermReader(tokens, names).sum();
  tokens.end();
  return term;
}

export function readComparison(text: string, place: Place, names: Names): Expression {
  const tokens = tokensOf(text, place);
  const terms = new TermReader(tokens, names);
  const left = terms.sum();
  const operator =
    OPERATORS.find((each) => tokens.skip(each)) ?? tokens.expected(`one of ${OPERATORS.join(' ')}`);
  const right = terms.sum();
  tokens.end();
  return { compare: [left, operator, right] };
}
