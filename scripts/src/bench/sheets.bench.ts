import { readCatalog, type Source } from '@configurator/catalog-files/read-catalog.js';
import { writeCsv } from '@configurator/catalog-files/sheets/csv.js';
import type { Page } from '@configurator/catalog-files/sheets/write/pages.js';
import { writeXlsx } from '@configurator/catalog-files/sheets/xlsx.js';
import { type Benchmark, median } from './runner/index.js';

const GROUP_SIZE = 20;

/** As a merchandiser would write it: names without ids, and each group named once. */
function sheet(rows: number): Page[] {
  const name = (row: number): string => (row < 0 ? '' : `Option n° ${row}`);
  const body = Array.from({ length: rows }, (_, row) => [
    row % GROUP_SIZE === 0 ? `Group ${row / GROUP_SIZE}` : '',
    name(row),
    `${row % 900},50 €`,
    row > GROUP_SIZE ? `${name(row - GROUP_SIZE)} or ${name(row - GROUP_SIZE - 1)}` : '',
    name(row - 3 * GROUP_SIZE),
  ]);
  return [{ name: 'Options', rows: [['Group', 'Option', 'Price', 'Requires', 'Excludes'], ...body] }];
}

async function sourceOf(format: 'csv' | 'xlsx', rows: number): Promise<Source> {
  const bytes = format === 'csv' ? Buffer.from(writeCsv(sheet(rows))) : await writeXlsx(sheet(rows));
  return { name: `sheet.${format}`, bytes };
}

async function timeToRead(source: Source, rows: number): Promise<number> {
  gc?.();
  const start = performance.now();
  const { catalog } = await readCatalog([source]);
  const time = performance.now() - start;
  if (catalog.groups?.length !== rows / GROUP_SIZE) throw new Error(`${source.name} was misread.`);
  return time;
}

export const benchmark: Benchmark = {
  title: 'Reading a spreadsheet',
  async run({ report, note }) {
    for (const format of ['csv', 'xlsx'] as const) {
      const [small, large] = [await sourceOf(format, 5_000), await sourceOf(format, 50_000)];
      const [smallTimes, largeTimes]: [number[], number[]] = [[], []];
      await timeToRead(small, 5_000);
      for (let round = 0; round < 3; round++) {
        smallTimes.push(await timeToRead(small, 5_000));
        largeTimes.push(await timeToRead(large, 50_000));
      }
      report({
        name: `${format.toUpperCase()}, 50,000 rows`,
        value: median(largeTimes),
        unit: 'ms',
        baseline: { name: '5,000 rows', value: median(smallTimes) },
        target: { atMost: 15 },
      });
    }
    note(
      'From bytes to a catalog that fits the schema, with prices and requirements by name. The median of three.',
    );
  },
};
