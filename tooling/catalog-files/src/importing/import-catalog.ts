import type { CatalogFile, Change, ImportReport, Warning } from '@configurator/contracts';
import type { Fault } from '@configurator/shared-kernel';
import { type Answer, ProblemError } from '@configurator/contracts/client';
import type { ReadCatalog } from '../read-catalog.js';
import { type Effects, effectsOf, type Progress } from './effects.js';
import { Failure, failureOf, NO_REPLY, tally } from './failure.js';
import { finalChanges, type Interim, interimFor } from './interim.js';
import { faultsIn, type Forecast, forecastProducts, productsPart } from './preflight.js';
import { PRODUCT_SECTIONS, type ProductChange } from './catalog-after.js';
import type { Services, Snapshot } from './snapshot.js';

export interface Outcome {
  readonly dryRun: boolean;
  readonly catalogRevision: number;
  readonly changes: readonly (Change | ProductChange)[];
  readonly impact?: Effects;
  /** On a dry run: the new ones, of all products. */
  readonly warnings?: readonly Warning[];
}

export interface ImportSettings {
  readonly dryRun: boolean;
  readonly prune: boolean;
  /** The ETag of a dry run, so that what it showed is what happens. */
  readonly ifMatch?: string;
  /** Has an import that is no dry run look for warnings too, in the products that it writes. */
  readonly warns?: boolean;
  readonly signal?: AbortSignal;
  readonly inProgress?: Progress;
  readonly tokenAdvice?: string;
}

const IN_DOUBT = [NO_REPLY, 'DATABASE_UNAVAILABLE', 'INTERNAL_ERROR'];
const WARNING_MS = 5_000;
const AGAIN = 'Running the same import again is safe, and finishes it.';

/** An import into two services that commit separately. All that can be checked is, before the first write. */
export class Import {
  private readonly file: CatalogFile;
  private readonly query: Pick<ImportSettings, 'dryRun' | 'prune'>;
  private readonly inProgress: Progress;
  private forecast?: Forecast;
  private unchecked?: string;

  constructor(
    private readonly services: Services,
    private readonly snapshot: Snapshot,
    private readonly read: ReadCatalog,
    private readonly settings: ImportSettings,
  ) {
    this.file = read.catalog;
    this.query = { dryRun: settings.dryRun, prune: settings.prune };
    this.inProgress = settings.inProgress ?? ((_, work) => work());
  }

  async run(): Promise<{ body: Outcome; etag?: string }> {
    // Only a file that was filled in from the stored catalog can undo what somebody else has just changed.
    const ifMatch = this.settings.ifMatch ?? (await this.snapshot.etag());
    await this.checkProducts();
    const warnings = await this.warnings();
    const { body: report, etag, interim } = await this.firstWrite(ifMatch);
    const changes = interim ? finalChanges(report.changes, interim, this.file) : report.changes;
    if (this.query.dryRun) return { body: await this.preview({ ...report, changes }), etag };

    const saved = `The groups and rules are saved, as revision ${report.catalogRevision}`;
    const products = await this.later(report.changes.length > 0 ? saved : undefined, 'the products', () =>
      this.importProducts(report.catalogRevision),
    );
    const leftovers = [...(interim?.held ?? [])].join(', ');
    const last = interim
      ? await this.later(`${saved}, and so are the products`, `the removal of ${leftovers}`, () =>
          this.importOptions(this.file),
        )
      : undefined;
    const { catalogRevision } = last?.body ?? report;
    return { body: { dryRun: false, catalogRevision, changes: [...changes, ...products], warnings } };
  }

  private async warnings(): Promise<Warning[] | undefined> {
    const { forecast, settings } = this;
    if (!forecast || settings.dryRun || !settings.warns) return undefined;
    const { products } = await effectsOf(
      { answered: true, products: [] },
      forecast,
      this.inProgress,
      WARNING_MS,
    );
    return products.flatMap((effect) => effect.warnings ?? []);
  }

  private refusal(faults: readonly Fault[], cause?: unknown): Failure {
    const message = `${tally(faults)} Nothing was changed.`;
    return new Failure(
      'refused',
      faults[0]?.code ?? 'INVALID_FILE',
      message,
      this.read.placed(faults),
      cause,
    );
  }

  private async checkProducts(): Promise<void> {
    if (PRODUCT_SECTIONS.every((section) => this.file[section] === undefined)) return;
    await this.snapshot.options();
    try {
      const { products } = this.services;
      if (!products) return;
      this.forecast = await this.inProgress('Checking the products', async () =>
        forecastProducts(products, await this.snapshot.whole(), this.file, this.query.prune),
      );
    } catch (error) {
      const { kind, code, message } = failureOf(error, this.settings.tokenAdvice);
      if (!this.query.dryRun || kind !== 'unavailable')
        throw new Failure(kind, code, `${message} Nothing was changed.`);
      this.unchecked = `The file's products were not checked. ${message}`;
    }
    if (this.forecast?.faults.length) throw this.refusal(this.forecast.faults);
  }

  private async importOptions(
    { format, groups, rules }: CatalogFile,
    ifMatch?: string,
  ): Promise<Answer<ImportReport>> {
    const request = {
      body: { format, groups, rules },
      query: this.query,
      ifMatch,
      signal: this.settings.signal,
    };
    const label = this.query.dryRun ? 'Working out the effect on products' : 'Importing the groups and rules';
    return this.inProgress(label, () => this.services.options.importCatalog(request));
  }

  private async importProducts(catalogRevision: number): Promise<ProductChange[]> {
    const products = this.forecast && this.services.products;
    if (!products) return [];
    const request = { body: productsPart(this.file), query: this.query, catalogRevision };
    return (await this.inProgress('Importing the products', () => products.importProducts(request))).body
      .changes;
  }

  private async firstWrite(
    ifMatch?: string,
    interim?: Interim,
  ): Promise<Answer<ImportReport> & { interim?: Interim }> {
    try {
      return { ...(await this.importOptions(interim?.catalog ?? this.file, ifMatch)), interim };
    } catch (error) {
      const { kind, code, message } = failureOf(error, this.settings.tokenAdvice);
      if (code === 'VERSION_CONFLICT')
        throw new Failure(
          kind,
          code,
          'Somebody has just changed the catalog, so nothing was imported. Try again.',
        );
      if (IN_DOUBT.includes(code) && !this.query.dryRun)
        throw new Failure(
          'partlyApplied',
          code,
          `${message} The groups and rules may or may not be saved. ${AGAIN}`,
        );
      const faults = faultsIn(error);
      const way = !interim && this.forecast && interimFor(this.file, faults, this.forecast);
      if (way) return this.firstWrite(ifMatch, way);
      throw this.refusal(faults, error);
    }
  }

  /** A step after the first write. If it fails, the message says what is `done` and what is not. */
  private async later<Result>(
    done: string | undefined,
    what: string,
    step: () => Promise<Result>,
  ): Promise<Result> {
    try {
      return await step();
    } catch (error) {
      const { kind, code, message } = failureOf(error, this.settings.tokenAdvice);
      const inDoubt = IN_DOUBT.includes(code);
      const faults = kind === 'refused' ? this.read.placed(refusedFor(error)) : [];
      const state = `${done ?? 'The groups and rules needed no change'}. ${inDoubt ? 'Perhaps not' : 'Not'} saved: ${what}.`;
      const text =
        faults.length > 0 ? `${state} Mend this, and import again.` : `${message} ${state} ${AGAIN}`;
      throw new Failure(done || inDoubt ? 'partlyApplied' : kind, code, text, faults);
    }
  }

  private async preview({ catalogRevision, changes, impact }: ImportReport): Promise<Outcome> {
    const { forecast, unchecked } = this;
    const known = impact ?? { answered: false, products: [] };
    const effects = forecast ? await effectsOf(known, forecast, this.inProgress) : known;
    const message = [effects.message, unchecked].filter(Boolean).join(' ') || undefined;
    const all = [...changes, ...(forecast?.changes ?? [])];
    const complete = effects.complete === true && unchecked === undefined;
    const warnings = effects.products.flatMap((effect) => effect.warnings ?? []);
    return {
      dryRun: true,
      catalogRevision,
      changes: all,
      impact: { ...effects, complete, message },
      warnings,
    };
  }
}

function refusedFor(error: unknown): Fault[] {
  return error instanceof ProblemError ? (error.problem.errors ?? []) : [];
}
