// What the marks in a grid or an order guide mean. Each is known by the company that it keeps.
import { fail, listed, type Place, quoted } from '../../parsing/faults.js';
import { type Context, MARK_MEANINGS, type MarkMeaning, type TableSense } from '../../parsing/reading.js';
import { CROSS, DASH, EX, NO, TICK, YES } from '../cells/flags.js';
import { glancePrice, saysNotSold } from '../cells/money.js';
import type { CellAt } from '../cells/prices.js';
import { BLANK, type Legend, markKey } from './legend.js';

const SHAPES = {
  tick: TICK,
  ex: EX,
  cross: CROSS,
  yes: YES,
  no: NO,
  dash: DASH,
  dot: /^[●•⬤■◼◆▪⚫]$/u,
  ring: /^[○◯◦□◻◇▫⚪]$/u,
  standard: /^(s|std\.?|standard|s[eé]rie|de s[eé]rie|serienmäßig|incl?\.?|included)$/,
  optional: /^(o|opt\.?|option|optional|opcional|en option|a|available|n\/?c|ok)$/,
};

type Shape = keyof typeof SHAPES | 'blank' | 'unavailable' | 'price' | 'unknown';

function shapeOf(mark: string, [row, column]: CellAt): Shape {
  if (mark === BLANK) return 'blank';
  const shape = (Object.keys(SHAPES) as (keyof typeof SHAPES)[]).find((each) => SHAPES[each].test(mark));
  if (shape) return shape;
  if (saysNotSold(mark)) return 'unavailable';
  return glancePrice(row, column) ? 'price' : 'unknown';
}

interface Seen {
  readonly shape: Shape;
  readonly cell: CellAt;
}

export class Marks {
  private readonly seen = new Map<string, Seen>();
  private readonly shapes = new Set<Shape>();
  private readonly stated: Legend;

  constructor(cells: readonly CellAt[], legend: Legend, { marks = {} }: Context) {
    this.stated = new Map([
      ...legend,
      ...Object.entries(marks).map(([mark, meaning]) => [markKey(mark), meaning] as const),
    ]);
    const texts = new Set<string>();
    for (const cell of cells) {
      const text = cell[0].glance(cell[1]);
      if (texts.size === texts.add(text).size) continue;
      const mark = markKey(text);
      if (!this.seen.has(mark)) this.seen.set(mark, { cell, shape: shapeOf(mark, cell) });
      if (!this.stated.has(mark)) this.shapes.add(shapeOf(mark, cell));
    }
  }

  /** Whether these are the marks of an order guide, and no other column's yes and no. */
  get areOfAGuide(): boolean {
    const unknown = [...this.seen].filter(
      ([mark, { shape }]) => shape === 'unknown' && !this.stated.has(mark),
    );
    const isExplained = [...this.seen.keys()].some((mark) => mark !== BLANK && this.stated.has(mark));
    return (
      unknown.every(([mark]) => mark.length < 3) &&
      (isExplained || this.has('standard', 'optional', 'dot', 'ring'))
    );
  }

  /** Whether the marks say what is available without a word on the table's sense. */
  get speakForThemselves(): boolean {
    return this.areOfAGuide || this.has('tick', 'unavailable', 'price');
  }

  /** A cell with an amount offers its option at that price. Beside amounts, 0 is one too. */
  isPrice([row, column]: CellAt): boolean {
    const mark = markKey(row.glance(column));
    return (
      !this.stated.has(mark) &&
      (this.seen.get(mark)?.shape === 'price' || (/^[01]$/.test(mark) && this.has('price')))
    );
  }

  /** Refuses, once for each mark, those that have no sure meaning. */
  meanings(sense: TableSense, place: Place, { remarks }: Context): (cell: CellAt) => MarkMeaning | undefined {
    const meanings = new Map<string, MarkMeaning | undefined>();
    for (const [mark, { shape, cell }] of this.seen) {
      const usual = sense === 'allow' ? this.whereAllowed(shape, cell) : this.whereForbidden(shape);
      meanings.set(mark, this.stated.has(mark) ? this.stated.get(mark) : usual);
      const [row, column] = cell;
      const written = row.glance(column) || BLANK;
      if (!meanings.get(mark))
        remarks.attempt(() =>
          fail(
            row.place(column),
            `What ${mark === BLANK ? 'an empty cell' : quoted(written)} means here is not clear. Say it in a legend, such as "${mark === BLANK ? 'blank' : written.slice(0, 10)} = not available".`,
            {
              setting: 'marks',
              subjects: [written],
              choices: MARK_MEANINGS,
            },
          ),
        );
    }
    const ticks = [...this.seen].flatMap(([mark, { shape }]) => (shape === 'tick' ? mark : []));
    if (sense === 'forbid' && this.has('tick'))
      remarks.warn(
        place,
        `This table forbids, so the pairs with ${listed(ticks)} were forbidden. If they fit, title it "Allow:".`,
      );
    else if (this.has('tick') && this.has('ex')) remarks.warn(place, 'Beside ticks, X was read as no.');
    return ([row, column]) => meanings.get(markKey(row.glance(column)));
  }

  private has(...shapes: Shape[]): boolean {
    return shapes.some((shape) => this.shapes.has(shape));
  }

  private whereAllowed(shape: Shape, cell: CellAt): MarkMeaning | undefined {
    const stated = [...this.seen.keys()].map((mark) => this.stated.get(mark));
    const hasNo = this.has('no', 'dash', 'cross', 'unavailable') || stated.includes('unavailable');
    const hasYes =
      this.has('tick', 'yes', 'dot', 'ring', 'standard', 'optional', 'price') ||
      stated.includes('standard') ||
      stated.includes('optional');
    switch (shape) {
      case 'standard':
      case 'optional':
        return shape;
      case 'tick':
      case 'yes':
      case 'price':
        return 'optional';
      case 'dot':
        return this.has('ring', 'optional', 'price') ? 'standard' : 'optional';
      case 'ring':
        return this.has('dot') && !hasNo && !this.has('blank') ? undefined : 'optional';
      case 'ex':
        if (this.has('tick')) return 'unavailable';
        return hasYes && !hasNo && !(this.has('yes') && this.has('blank')) ? undefined : 'optional';
      case 'blank':
        if (hasYes || this.has('ex')) return 'unavailable';
        return stated.includes('unavailable') ? 'optional' : undefined;
      case 'unknown':
        return undefined;
      default:
        return this.isPrice(cell) ? 'optional' : 'unavailable';
    }
  }

  private whereForbidden(shape: Shape): MarkMeaning | undefined {
    if (shape === 'blank') return 'optional';
    if (shape === 'ex' || shape === 'cross') return this.has('tick') ? 'optional' : 'unavailable';
    if (shape === 'no' || shape === 'dash')
      return this.has('tick', 'yes', 'ex', 'cross', 'dot') ? 'optional' : undefined;
    return ['tick', 'yes', 'dot', 'unavailable'].includes(shape) ? 'unavailable' : undefined;
  }
}
