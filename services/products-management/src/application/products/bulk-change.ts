import { forecastOf, type Impact, type ProductImportReport } from '@configurator/contracts';
import type { OptionProvider } from '../../domain/options/option-provider.js';
import type { ChangeRequest } from '../../domain/product-edits/change-request.js';
import { changesOf } from '../../domain/product-edits/changes.js';
import { DryRun, type Judging } from '../questions/dry-run.js';
import { applyChange, planChange } from './apply-change.js';
import { type EditedProduct, editedProducts } from './edited-products.js';
import { paced } from './pacing.js';
import type { Reader, Stamped } from './ports.js';
import type { Asking, ProductEditor } from './product-editor.js';

/** A change of many things at once, which can be rehearsed before it is carried out. */
export interface BulkChange {
  /** What the history calls it. */
  readonly occasion: string;
  request(reader: Reader): Promise<ChangeRequest>;
}

type Report = Promise<Stamped<ProductImportReport>>;

/** Runs imports, reverts and undos. A report's stamp is that of all the products together. */
export class BulkChanges {
  readonly #editor: ProductEditor;
  readonly #judging: Judging;

  constructor(editor: ProductEditor, judging: Judging) {
    this.#judging = judging;
    this.#editor = editor;
  }

  run(
    asking: Asking,
    change: BulkChange,
    { dryRun, changesOnly = false }: { dryRun: boolean; changesOnly?: boolean },
  ): Report {
    return dryRun ? this.#rehearse(asking, change, changesOnly) : this.#carryOut(asking, change);
  }

  #carryOut(asking: Asking, change: BulkChange): Report {
    return this.#editor.write(asking, async (editing) => {
      const { writer } = editing;
      const plan = await applyChange(editing, await change.request(writer), change.occasion);
      const changes = await paced(changesOf(plan));
      const { revision, stamp } = changes.length > 0 ? writer : await writer.history.present();
      return { value: { dryRun: false, revision, changes }, stamp };
    });
  }

  async #rehearse(asking: Asking, change: BulkChange, changesOnly: boolean): Report {
    const { report, stamp, edited, catalog } = await this.#editor.inspect(asking, async (reader, present) => {
      const { revision, stamp } = await reader.history.present();
      const { plan } = await planChange(reader, present, await change.request(reader));
      const report = { dryRun: true, revision, changes: await paced(changesOf(plan)) };
      return {
        report,
        stamp,
        edited: changesOnly ? undefined : await editedProducts(reader, plan),
        catalog: present.copy(),
      };
    });
    // Outside the transaction, which a compile could outlast.
    return { value: { ...report, ...(edited && forecastOf(await this.#impactOn(edited, catalog))) }, stamp };
  }

  async #impactOn(edited: readonly EditedProduct[], catalog: OptionProvider): Promise<Impact> {
    const dryRun = new DryRun(this.#judging);
    for (const [index, { before, after }] of edited.entries()) {
      if (!dryRun.hasTime) return dryRun.outcome(edited.length - index);
      await dryRun.judge(before && { ...before, catalog }, { ...after, catalog });
    }
    return dryRun.outcome(0);
  }
}
