export { startSystem, type System } from '@configurator/cli/stack/system.js';
export type { Benchmark, BenchmarkContext, Row } from './benchmark.js';
export { compareWithBareRoute, type Load, ratesInTurn } from './http-comparison.js';
export { median, percentile, timeEach } from './statistics.js';
