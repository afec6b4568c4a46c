import { Notice } from '@configurator/chassis/page/index.js';
import type { VNode } from 'preact';
import { Capped } from '../parts/capped.js';
import { productsApi } from '../state/products.js';
import { useLive } from '../state/requests.js';

/** What is wrong with the saved product. A save warns only of what it makes worse, so the rest stands here. */
export function ProductProblems({ product }: { product: string }): VNode | null {
  const analysis = useLive((signal) => productsApi().getAnalysis({ product, signal }), [product]).value?.body;
  if (!analysis) return null;
  const { sellable, reasons, warnings, failedTests } = analysis;
  const problems = [...(sellable ? [] : reasons), ...failedTests, ...warnings];
  if (sellable && problems.length === 0) return null;
  return (
    <Notice tone="warning">
      {!sellable && <strong>Nobody can buy this product as it is saved.</strong>}
      <Capped items={problems} step={3} class="faults">
        {({ message }) => <>{message}</>}
      </Capped>
    </Notice>
  );
}
