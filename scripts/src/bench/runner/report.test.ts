import { expect, test } from '@jest/globals';
import { median, percentile } from './statistics.js';
import { formatTable } from './table.js';

test('percentiles go by nearest rank, in numeric order', () => {
  const samples = Array.from({ length: 200 }, (_, index) => 200 - index);
  expect([
    percentile(samples, 0),
    median(samples),
    percentile(samples, 99),
    percentile(samples, 100),
  ]).toEqual([1, 100, 198, 200]);
  expect(() => median([])).toThrow('no samples');
});

test('a target judges the ratio, or the value where there is no baseline', () => {
  const baseline = { name: 'bare', value: 1000 };
  const [, , ...lines] = formatTable([
    { name: 'slow', value: 600, unit: 'req/s', baseline, target: { atLeast: 0.7 } },
    { name: 'fast', value: 700, unit: 'req/s', baseline, target: { atLeast: 0.7 } },
    { name: 'heavy', value: 501, unit: 'MB', target: { atMost: 500 } },
  ]).split('\n');
  expect(lines.map((line) => line.split('|')[5]?.trim())).toEqual([
    '≥ 0.7 MISSED',
    '≥ 0.7 met',
    '≤ 500 MISSED',
  ]);
});
