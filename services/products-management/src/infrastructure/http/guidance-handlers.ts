import type { Handlers } from '@configurator/chassis';
import {
  type guidanceEndpoints,
  type guidanceRoutes,
  Refusal,
  refuseIfAny,
  type Values,
} from '@configurator/contracts';
import { digestOf, formVersionOf } from '../../application/guidance/form-version.js';
import type { Asker, Guides } from '../../application/guidance/guides.js';
import type { Choices } from '../../domain/configuration/advisor.js';
import { checkCurrency } from '../../domain/configuration/edits.js';
import { formOf } from '../../domain/guidance/form.js';
import type { Guide } from '../../domain/guidance/guide.js';
import { unknownInputs } from '../../domain/guidance/inputs.js';
import { validate } from '../../domain/guidance/validate.js';
import type { Wording } from '../../domain/guidance/wording.js';
import { missingProduct } from '../../domain/product/missing-product.js';

/** How long an analysis goes on explaining dead options. */
const ANALYSIS_MS = 5_000;

type Request = Asker & { readonly params: { readonly product: string } };

interface Body {
  readonly selections: string[];
  readonly currency?: string;
  readonly inputs?: Values;
}

function choicesOf({ offering, productName }: Wording, { selections, currency, inputs = {} }: Body): Choices {
  if (currency !== undefined) checkCurrency({ currencies: offering.currencies, productName }, currency);
  return { selections, currency, inputs };
}

/** For the questions that have no list of violations to report an unknown input in. */
function strictChoicesOf({ wording }: Guide, body: Body): Choices {
  if (body.inputs) refuseIfAny(unknownInputs(wording, body.inputs));
  return choicesOf(wording, body);
}

function reply<Answer>(
  answer: Answer,
  revision: number,
): { body: Answer & { catalogRevision: number }; revision: number } {
  return { body: { ...answer, catalogRevision: revision }, revision };
}

async function refuseRepair(guide: Guide, option: string | undefined): Promise<never> {
  const { consistent, conflict } = (await guide.assess({ selections: [], inputs: {}, currency: undefined }))
    .summary;
  if (!consistent || option === undefined)
    throw new Refusal('PRODUCT_NOT_SELLABLE', `${guide.productName} cannot be sold at the moment.`, {
      conflict,
    });
  const { message, selections, reasons } = await guide.explain([], option);
  throw new Refusal('SELECTION_CONFLICT', message, { option, conflict: { message, selections, reasons } });
}

export type GuidanceHandlers = Handlers<typeof guidanceEndpoints, typeof guidanceRoutes>;

export function guidanceHandlers(guides: Guides): GuidanceHandlers {
  const wordingFor = async (request: Request): Promise<{ wording: Wording; revision: number }> =>
    (await guides.wordingFor(request.params.product, request)) ?? missingProduct(request.params.product);
  const guideFor = async (request: Request): Promise<Guide> =>
    (await guides.guideFor(request.params.product, request)) ?? missingProduct(request.params.product);

  return {
    async validate(request) {
      const { wording, revision } = await wordingFor(request);
      return reply(validate(wording, choicesOf(wording, request.body)), revision);
    },
    async getForm(request) {
      const { wording, revision } = await wordingFor(request);
      const { offering, language } = wording;
      const form = {
        ...formOf(offering, (thing) => language.shown(thing)),
        formVersion: formVersionOf(offering),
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
      const guide = await guideFor(request);
      const assessment = await guide.assess(strictChoicesOf(guide, request.body));
      const summary = JSON.stringify(reply(assessment.summary, guide.revision).body);
      return {
        json: `${summary.slice(0, -1)},"options":${assessment.optionsJson()}}`,
        revision: guide.revision,
      };
    },
    async explain(request) {
      const guide = await guideFor(request);
      return reply(await guide.explain(request.body.selections, request.body.option), guide.revision);
    },
    async repair(request) {
      const guide = await guideFor(request);
      const { selections, option } = request.body;
      return reply(
        (await guide.repair(selections, option)) ?? (await refuseRepair(guide, option)),
        guide.revision,
      );
    },
    async complete(request) {
      const guide = await guideFor(request);
      return reply(
        await guide.complete(strictChoicesOf(guide, request.body), request.body.prefer),
        guide.revision,
      );
    },
    async count(request) {
      const guide = await guideFor(request);
      return reply({ count: String(await guide.count(request.body.selections)) }, guide.revision);
    },
    async getAnalysis(request) {
      const guide = await guideFor(request);
      const deadline = performance.now() + ANALYSIS_MS;
      return reply(await guide.analyse(() => performance.now() < deadline), guide.revision);
    },
  };
}
