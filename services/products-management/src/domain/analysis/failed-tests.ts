import type { Validation } from '../configurator/answers.js';
import type { Configurator } from '../configurator/configurator.js';
import type { ProductTest } from '../products/definition.js';

interface Outcome {
  readonly valid: boolean;
  readonly total?: number;
}

export interface FailedTest {
  readonly test: string;
  readonly message: string;
  readonly expected: Outcome;
  readonly actual: Outcome;
}

function failureOf(
  { messages }: Configurator,
  test: ProductTest,
  { valid, violations, price }: Validation,
): string | undefined {
  if (valid && !test.valid) return 'expects its choices to be refused, but they can be ordered.';
  if (!valid && test.valid)
    return `expects its choices to be valid, but they are not. ${violations[0]?.message}`;
  if (test.total === undefined || !price || price.total === test.total) return undefined;
  const [expected, actual] = [test.total, price.total].map((total) => messages.money(total, price.currency));
  return `expects a total of ${expected}, but it is ${actual}.`;
}

/** A test gets the answer that `validate` gives a shopper, so stock and dates count. */
export function failedTestsOf(configurator: Configurator): FailedTest[] {
  return (configurator.resolved.product.tests ?? []).flatMap((test) => {
    const { id, selections, quantities, inputs = {}, currency, valid, total } = test;
    const validation = configurator.validate({ selections, quantities, inputs, currency });
    const failure = failureOf(configurator, test, validation);
    if (failure === undefined) return [];
    const actual = { valid: validation.valid, total: validation.price?.total };
    return { test: id, message: `The test "${id}" ${failure}`, expected: { valid, total }, actual };
  });
}
