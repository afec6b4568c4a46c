import { answer, type Runtime, wholeNumber } from '@configurator/chassis';
import { IMPACT_SUBJECT, impactRequestSchema, languageSchema } from '@configurator/contracts';
import type { z } from 'zod';
import { Compilations } from '../application/caches/compilations.js';
import { type Asker, Configurators } from '../application/questions/configurators.js';
import { ResolvedProducts } from '../application/caches/resolved-products.js';
import { previewImpact, type Previewing } from '../application/questions/preview-impact.js';
import type { Advisor } from '../domain/configuration/advisor.js';
import { DEFAULT_BUDGETS } from '../domain/configurator/reasoning.js';
import { type GuidanceHandlers, guidanceHandlers } from '../infrastructure/http/question-handlers.js';
import { ThreadedCompiler } from '../infrastructure/threads/threaded-compiler.js';

/** Changes that come closer together than this are compiled as one, unless a shopper asks first. */
const PREPARE_PAUSE_MS = 200;
const HOUR_MS = 3_600_000;

export const guidanceSettings = {
  COMPILE_BUDGET_MS: wholeNumber(DEFAULT_BUDGETS.compileMs, 1, HOUR_MS),
  COMPILE_MEMORY_MB: wholeNumber(DEFAULT_BUDGETS.compileMegabytes, 1, 65_536),
  COMPILE_WAIT_MS: wholeNumber(10_000, 0, HOUR_MS),
  SEARCH_BUDGET_MS: wholeNumber(DEFAULT_BUDGETS.searchMs, 1, HOUR_MS),
  ENGINE_THREADS: wholeNumber(4, 2, 256),
  CATALOG_LANGUAGE: languageSchema.default('en'),
};

interface Guidance {
  readonly handlers: GuidanceHandlers;
  readonly advisorFor: (product: string, asker: Asker) => Promise<Advisor | undefined>;
}

function prepareInBackground(runtime: Runtime, configurators: Configurators): void {
  const preparing = runtime.every('compile changed products', PREPARE_PAUSE_MS, async () => {
    if (!(await configurators.prepareNext())) return;
    // A product that needs no compile never leaves the event loop by itself.
    await new Promise(setImmediate);
    preparing.wake();
  });
}

export function openGuidance(
  runtime: Runtime,
  settings: z.output<z.ZodObject<typeof guidanceSettings>>,
  sources: Omit<Previewing, 'compilations'>,
): Guidance {
  const compiler = new ThreadedCompiler(runtime, {
    threads: settings.ENGINE_THREADS,
    compileMs: settings.COMPILE_BUDGET_MS,
    compileMegabytes: settings.COMPILE_MEMORY_MB,
    searchMs: settings.SEARCH_BUDGET_MS,
  });
  const compilations = new Compilations(compiler);
  const configurators = new Configurators(
    new ResolvedProducts(sources.cache, sources.productCache),
    compilations,
    {
      compileWaitMs: settings.COMPILE_WAIT_MS,
      catalogLanguage: settings.CATALOG_LANGUAGE,
    },
  );
  prepareInBackground(runtime, configurators);
  // This runs before the loop above is waited for, and so cuts short a compile that it is waiting on.
  runtime.onClose(() => compiler.close());
  answer(runtime.bus, IMPACT_SUBJECT, (question) =>
    previewImpact({ ...sources, compilations }, impactRequestSchema.parse(question)),
  );
  return {
    handlers: guidanceHandlers(configurators),
    advisorFor: (product, asker) => configurators.guideFor(product, asker),
  };
}
