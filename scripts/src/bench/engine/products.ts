import type { BenchmarkContext } from '../runner/index.js';
import {
  BUDGET,
  type Circuit,
  circuitOf,
  CircuitReasoner,
  type Model,
  modelOf,
  randomClicks,
  type Selections,
} from './subject.js';

export interface Product {
  readonly name: string;
  readonly model: Model;
  readonly circuit: Circuit;
  readonly reasoner: CircuitReasoner;
  readonly clicks: Selections[];
}

/** The first product of each catalog, compiled, with a note for whatever cannot be measured. */
export function* productsOf({ catalogs, note }: BenchmarkContext): Generator<Product> {
  if (catalogs.length === 0) note('Name a folder of catalogs to run this.');
  for (const catalog of catalogs) {
    const { name } = catalog;
    const model = modelOf(catalog.read());
    const circuit = model && circuitOf(model);
    const clicks = circuit ? randomClicks(circuit) : [];
    if (!model) note(`${name} has no product.`);
    else if (!circuit) note(`${name} does not compile within the budget.`);
    else if (clicks.length === 0) note(`${name} offers nothing to click.`);
    else yield { name, model, circuit, reasoner: new CircuitReasoner(circuit, BUDGET), clicks };
  }
}
