import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type CatalogFile, catalogFileSchema } from '@configurator/contracts';

/** One line of the result table. Its ratio is `value / baseline.value`, in the same unit. */
export interface Row {
  readonly name: string;
  readonly value: number;
  readonly unit: string;
  readonly baseline?: { readonly name: string; readonly value: number };
  /** A bound on the ratio, or on the value if there is no baseline. */
  readonly target?: { readonly atLeast: number } | { readonly atMost: number };
}

export interface CatalogOnDisk {
  readonly name: string;
  readonly path: string;
  read(): CatalogFile;
}

export interface BenchmarkContext {
  /** The catalogs in the folder that the command named. Empty if it named none. */
  readonly catalogs: readonly CatalogOnDisk[];
  readonly report: (row: Row) => void;
  /** Printed under the table: the method, or what could not be measured and why. */
  readonly note: (text: string) => void;
}

/** What each `<name>.bench.ts` exports as `benchmark`. It runs in a process of its own, with `gc()` exposed. */
export interface Benchmark {
  readonly title: string;
  /** Runs only when `--only` names it. */
  readonly onRequest?: boolean;
  run(context: BenchmarkContext): void | Promise<void>;
}

export function catalogsIn(folder: string): CatalogOnDisk[] {
  const files = readdirSync(folder).filter(
    (file) => file.endsWith('.json') && !file.endsWith('.expected.json'),
  );
  return files.sort().map((file) => {
    const path = join(folder, file);
    const read = (): CatalogFile => catalogFileSchema.parse(JSON.parse(readFileSync(path, 'utf8')));
    return { name: file.replace(/\.json$/, ''), path, read };
  });
}
