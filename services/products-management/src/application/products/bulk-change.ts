import type { ProductImportReport } from '@configurator/contracts';
import type { ChangeRequest } from '../../domain/product-edits/change-request.js';
import { changesOf } from '../../domain/product-edits/changes.js';
import { applyChange, planChange } from './apply-change.js';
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

  constructor(editor: ProductEditor) {
    this.#editor = editor;
  }

  run(asking: Asking, change: BulkChange, { dryRun }: { dryRun: boolean }): Report {
    return dryRun ? this.#rehearse(asking, change) : this.#carryOut(asking, change);
  }

  #carryOut(asking: Asking, change: BulkChange): Report {
    return this.#editor.write(asking, async (editing) => {
      const { writer } = editing;
      const changes = changesOf(await applyChange(editing, await change.request(writer), change.occasion));
      const { revision, stamp } = changes.length > 0 ? writer : await writer.history.present();
      return { value: { dryRun: false, revision, changes }, stamp };
    });
  }

  #rehearse(asking: Asking, change: BulkChange): Report {
    return this.#editor.inspect(asking, async (reader, catalog) => {
      const { revision, stamp } = await reader.history.present();
      const { plan } = await planChange(reader, catalog, await change.request(reader));
      return { value: { dryRun: true, revision, changes: changesOf(plan) }, stamp };
    });
  }
}
