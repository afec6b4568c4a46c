import { pathToFileURL } from 'node:url';
import { type Benchmark, catalogsIn, type Row } from './benchmark.js';
import { formatTable } from './table.js';

const [name = '', bundle = '', folder, requested] = process.argv.slice(2);
const { benchmark } = (await import(pathToFileURL(bundle).href)) as {
  benchmark: Benchmark;
};
const rows: Row[] = [];
const notes: string[] = [];

console.log(`\n## ${benchmark.title}\n`);
try {
  if (benchmark.onRequest && !requested) notes.push(`Runs on request: npm run bench -- --only ${name}`);
  else
    await benchmark.run({
      catalogs: folder ? catalogsIn(folder) : [],
      report: (row) => rows.push(row),
      note: (text) => notes.push(text),
    });
} finally {
  console.log([...(rows.length > 0 ? [formatTable(rows)] : []), ...notes].join('\n\n'));
}
