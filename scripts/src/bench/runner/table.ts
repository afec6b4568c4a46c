import type { Row } from './benchmark.js';

const figure = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 });

function verdictOf({ target }: Row, judged: number): string {
  if (target === undefined) return '';
  const [sign, bound, isMet] =
    'atLeast' in target
      ? ['≥', target.atLeast, judged >= target.atLeast]
      : ['≤', target.atMost, judged <= target.atMost];
  return `${sign} ${figure.format(bound)} ${isMet ? 'met' : 'MISSED'}`;
}

function cellsOf(row: Row): string[] {
  const { name, value, unit, baseline } = row;
  const measured = `${figure.format(value)} ${unit}`;
  if (baseline === undefined) return [name, measured, '', '', verdictOf(row, value)];
  const ratio = value / baseline.value;
  const against = `${baseline.name}: ${figure.format(baseline.value)} ${unit}`;
  return [name, measured, against, figure.format(ratio), verdictOf(row, ratio)];
}

/** Markdown that also lines up in a terminal. */
export function formatTable(rows: readonly Row[]): string {
  const header = ['Measure', 'Result', 'Baseline', 'Ratio', 'Target'];
  const body = rows.map(cellsOf);
  const widths = header.map((title, column) =>
    Math.max(title.length, ...body.map((cells) => cells[column]?.length ?? 0)),
  );
  return [header, widths.map((width) => '-'.repeat(width)), ...body]
    .map((cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(' | ')} |`)
    .join('\n');
}
