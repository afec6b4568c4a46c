import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';

/** A service's Prometheus metrics. Each name gets the prefix `configurator_`, and is made on first use. */
export class Metrics {
  readonly registry = new Registry();

  constructor() {
    collectDefaultMetrics({ register: this.registry, eventLoopMonitoringPrecision: 100 });
  }

  counter<Label extends string>(
    name: string,
    help: string,
    labelNames: readonly Label[] = [],
  ): Counter<Label> {
    return this.#once(name, (common) => new Counter({ ...common, help, labelNames }));
  }

  gauge<Label extends string>(name: string, help: string, labelNames: readonly Label[] = []): Gauge<Label> {
    return this.#once(name, (common) => new Gauge({ ...common, help, labelNames }));
  }

  /** Durations in seconds, from a quarter of a millisecond to a minute. */
  histogram<Label extends string>(
    name: string,
    help: string,
    labelNames: readonly Label[] = [],
  ): Histogram<Label> {
    const buckets = [0.00025, 0.001, 0.0025, 0.01, 0.025, 0.1, 0.25, 1, 2.5, 10, 60];
    return this.#once(name, (common) => new Histogram({ ...common, help, labelNames, buckets }));
  }

  /** A gauge that is read when it is scraped. */
  observe(name: string, help: string, read: () => number): void {
    const gauge: Gauge = this.#once(
      name,
      (common) => new Gauge({ ...common, help, collect: (): void => gauge.set(read()) }),
    );
  }

  #once<Metric>(
    shortName: string,
    make: (common: { name: string; registers: Registry[] }) => Metric,
  ): Metric {
    const name = `configurator_${shortName}`;
    return (
      (this.registry.getSingleMetric(name) as Metric | undefined) ??
      make({ name, registers: [this.registry] })
    );
  }
}
