import type { Handlers } from '@configurator/chassis';
import type { guidanceEndpoints, guidanceRoutes, Values } from '@configurator/contracts';
import { Refusal, refuseIfAny } from '@configurator/shared-kernel';
import { digestOf, formVersionOf } from '../../application/questions/form-version.js';
import type { Asker, Configurators } from '../../application/questions/configurators.js';
import type { Choices } from '../../domain/configuration/advisor.js';
import { checkCurrency } from '../../domain/configuration/edits.js';
import { formOf } from '../../domain/configurator/form.js';
import type { Configurator } from '../../domain/configurator/configurator.js';
import { unknownInputs } from '../../domain/configurator/inputs.js';
import { validate } from '../../domain/configurator/validate.js';
import type { Wording } from '../../domain/configurator/wording.js';
import { missingProduct } from '../../domain/products/missing-product.js';

/** How long an analysis goes on explaining dead options. */
const ANALYSIS_MS = 5_000;

type Request = Asker & { readonly params: { readonly product: string } };

interface Body {
  readonly selections: string[];
  readonly currency?: string;
  readonly inputs?: Values;
}

function choicesOf({ resolved, productName }: Wording, { selections, currency, inputs = {} }: Body): Choices {
  if (currency !== undefined) checkCurrency({ currencies: resolved.currencies, productName }, currency);
  return { selections, currency, inputs };
}

/** For the questions that have no list of violations to report an unknown input in. */
function strictChoicesOf({ wording }: Configurator, body: Body): Choices {
  if (body.inputs) refuseIfAny(unknownInputs(wording, body.inputs));
  return choicesOf(wording, body);
}

function reply<Answer>(
  answer: Answer,
  revision: number,
): { body: Answer & { catalogRevision: number }; revision: number } {
  return { body: { ...answer, catalogRevision: revision }, revision };
}

async function refuseRepair(configurator: Configurator, option: string | undefined): Promise<never> {
  const { consistent, conflict } = (
    await configurator.assess({ selections: [], inputs: {}, currency: undefined })
  ).summary;
  if (!consistent || option === undefined)
    throw new Refusal('PRODUCT_NOT_SELLABLE', `${configurator.productName} cannot be sold at the moment.`, {
      conflict,
    });
  const { message, selections, reasons } = await configurator.explain([], option);
  throw new Refusal('SELECTION_CONFLICT', message, { option, conflict: { message, selections, reasons } });
}

export type GuidanceHandlers = Handlers<typeof guidanceEndpoints, typeof guidanceRoutes>;

export function guidanceHandlers(configurators: Configurators): GuidanceHandlers {
  const wordingFor = async (request: Request): Promise<{ wording: Wording; revision: number }> =>
    (await configurators.wordingFor(request.params.product, request)) ??
    missingProduct(request.params.product);
  const guideFor = async (request: Request): Promise<Configurator> =>
    (await configurators.guideFor(request.params.product, request)) ?? missingProduct(request.params.product);

  return {
    async validate(request) {
      const { wording, revision } = await wordingFor(request);
      return reply(validate(wording, choicesOf(wording, request.body)), revision);
    },
    async getForm(request) {
      const { wording, revision } = await wordingFor(request);
      const { resolved, language } = wording;
      const form = {
        ...formOf(resolved, (thing) => language.shown(thing)),
        formVersion: formVersionOf(resolved),
      };
      // The revision is left out, so that a change to other products does not make everyone fetch this one again.
      const etag = digestOf(form);
      return {
        ...reply(form, revision),
        etag,
        cacheable: true,
        headers: { Vary: 'Accept-Language, Origin' },
      };
    },
    async evaluate(request) {
      const configurator = await guideFor(request);
      const assessment = await configurator.assess(strictChoicesOf(configurator, request.body));
      const summary = JSON.stringify(reply(assessment.summary, configurator.revision).body);
      return {
        json: `${summary.slice(0, -1)},"options":${assessment.optionsJson()}}`,
        revision: configurator.revision,
      };
    },
    async explain(request) {
      const configurator = await guideFor(request);
      return reply(
        await configurator.explain(request.body.selections, request.body.option),
        configurator.revision,
      );
    },
    async repair(request) {
      const configurator = await guideFor(request);
      const { selections, option } = request.body;
      return reply(
        (await configurator.repair(selections, option)) ?? (await refuseRepair(configurator, option)),
        configurator.revision,
      );
    },
    async complete(request) {
      const configurator = await guideFor(request);
      return reply(
        await configurator.complete(strictChoicesOf(configurator, request.body), request.body.prefer),
        configurator.revision,
      );
    },
    async count(request) {
      const configurator = await guideFor(request);
      return reply(
        { count: String(await configurator.count(request.body.selections)) },
        configurator.revision,
      );
    },
    async getAnalysis(request) {
      const configurator = await guideFor(request);
      const deadline = performance.now() + ANALYSIS_MS;
      return reply(await configurator.analyse(() => performance.now() < deadline), configurator.revision);
    },
  };
}
