import type { CatalogFile, Change, ImportReport } from '@configurator/contracts';
import type { Fault } from '@configurator/shared-kernel';
import { ProblemError } from '@configurator/contracts/client';
import type { ReadCatalog } from '@configurator/catalog-files/read-catalog.js';
import { NO_REPLY, type Services } from '../connection.js';
import { EXIT, Failure, failureOf } from '../failure.js';
import { counted } from '../phrases.js';
import { inProgress } from '../terminal.js';
import { type Effects, effectsOf } from './effects.js';
import { finalChanges, type Interim, interimFor } from './interim.js';
import { faultsIn, type Forecast, forecastProducts, productsPart } from './preflight.js';
import { PRODUCT_SECTIONS, type ProductChange } from './prospect.js';
import type { Snapshot } from './snapshot.js';

export interface Outcome {
  readonly dryRun: boolean;
  readonly catalogRevision: number;
  readonly changes: readonly (Change | ProductChange)[];
  readonly impact?: Effects;
}

const IN_DOUBT = [NO_REPLY, 'DATABASE_UNAVAILABLE', 'INTERNAL_ERROR'];
const AGAIN = 'Running the same import again is safe, and finishes it.';

/** An import into two services that commit separately. All that can be checked is, before the first write. */
export class Import {
  private readonly file: CatalogFile;
  private forecast?: Forecast;
  private unchecked?: string;

  constructor(
    private readonly services: Services,
    private readonly snapshot: Snapshot,
    private readonly read: ReadCatalog,
    private readonly query: { readonly dryRun: boolean; readonly prune: boolean },
  ) {
    this.file = read.catalog;
  }

  async run(): Promise<Outcome> {
    // Only a file that was filled in from the stored catalog can undo what somebody else has just changed.
    const ifMatch = await this.snapshot.etag();
    await this.checkProducts();
    const { report, interim } = await this.firstWrite(ifMatch);
    const changes = interim ? finalChanges(report.changes, interim, this.file) : report.changes;
    if (this.query.dryRun) return this.preview({ ...report, changes });

    const saved = `The groups and rules are saved, as revision ${report.catalogRevision}`;
    const products = await this.later(report.changes.length > 0 ? saved : undefined, 'the products', () =>
      this.importProducts(report.catalogRevision),
    );
    const leftovers = [...(interim?.held ?? [])].join(', ');
    const last = interim
      ? await this.later(`${saved}, and so are the products`, `the removal of ${leftovers}`, () =>
          this.importOptions(this.file),
        )
      : report;
    return { dryRun: false, catalogRevision: last.catalogRevision, changes: [...changes, ...products] };
  }

  private refusal(faults: readonly Fault[]): Failure {
    const message = `${counted(faults.length, 'problem')}. Nothing was changed.`;
    return new Failure(EXIT.refused, faults[0]?.code ?? 'INVALID_FILE', message, this.read.placed(faults));
  }

  private async checkProducts(): Promise<void> {
    if (PRODUCT_SECTIONS.every((section) => this.file[section] === undefined)) return;
    await this.snapshot.options();
    try {
      this.forecast = await inProgress('Checking the products', async () =>
        forecastProducts(this.services, await this.snapshot.whole(), this.file, this.query.prune),
      );
    } catch (error) {
      const { exitCode, code, message } = failureOf(error);
      if (!this.query.dryRun || exitCode !== EXIT.unavailable)
        throw new Failure(exitCode, code, `${message} Nothing was changed.`);
      this.unchecked = `The file's products were not checked. ${message}`;
    }
    if (this.forecast?.faults.length) throw this.refusal(this.forecast.faults);
  }

  private async importOptions(
    { format, groups, rules }: CatalogFile,
    ifMatch?: string,
  ): Promise<ImportReport> {
    const request = { body: { format, groups, rules }, query: this.query, ifMatch };
    const label = this.query.dryRun ? 'Working out the effect on products' : 'Importing the groups and rules';
    return (await inProgress(label, () => this.services.options.importCatalog(request))).body;
  }

  private async importProducts(catalogRevision: number): Promise<ProductChange[]> {
    if (!this.forecast) return [];
    const request = { body: productsPart(this.file), query: this.query, catalogRevision };
    return (await inProgress('Importing the products', () => this.services.products.importProducts(request)))
      .body.changes;
  }

  private async firstWrite(
    ifMatch?: string,
    interim?: Interim,
  ): Promise<{ report: ImportReport; interim?: Interim }> {
    try {
      return { report: await this.importOptions(interim?.catalog ?? this.file, ifMatch), interim };
    } catch (error) {
      const { exitCode, code, message } = failureOf(error);
      if (code === 'VERSION_CONFLICT')
        throw new Failure(
          exitCode,
          code,
          'Somebody has just changed the catalog, so nothing was imported. Try again.',
        );
      if (IN_DOUBT.includes(code) && !this.query.dryRun)
        throw new Failure(
          EXIT.partlyApplied,
          code,
          `${message} The groups and rules may or may not be saved. ${AGAIN}`,
        );
      const faults = faultsIn(error);
      const way = !interim && this.forecast && interimFor(this.file, faults, this.forecast);
      if (way) return this.firstWrite(ifMatch, way);
      throw this.refusal(faults);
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
      const { exitCode, code, message } = failureOf(error);
      const inDoubt = IN_DOUBT.includes(code);
      const problems = exitCode === EXIT.refused ? this.read.placed(refusedFor(error)) : [];
      const state = `${done ?? 'The groups and rules needed no change'}. ${inDoubt ? 'Perhaps not' : 'Not'} saved: ${what}.`;
      const text =
        problems.length > 0 ? `${state} Mend this, and import again.` : `${message} ${state} ${AGAIN}`;
      throw new Failure(done || inDoubt ? EXIT.partlyApplied : exitCode, code, text, problems);
    }
  }

  private async preview({ catalogRevision, changes, impact }: ImportReport): Promise<Outcome> {
    const { forecast, unchecked } = this;
    const known = impact ?? { answered: false, products: [] };
    const effects = forecast ? await effectsOf(known, forecast) : known;
    const message = [effects.message, unchecked].filter(Boolean).join(' ') || undefined;
    const all = [...changes, ...(forecast?.changes ?? [])];
    return { dryRun: true, catalogRevision, changes: all, impact: { ...effects, message } };
  }
}

function refusedFor(error: unknown): Fault[] {
  return error instanceof ProblemError ? (error.problem.errors ?? []) : [];
}
