import type { Handlers } from '@configurator/chassis';
import type { questionEndpoints, questionRoutes, Values } from '@configurator/contracts';
import { identified, type OptionGroupIdentity, type OptionIdentity } from '@configurator/shared-kernel';
import type { Configurators } from '../../application/questions/configurators.js';
import { repairSelections } from '../../application/questions/repair-selections.js';
import { analyse } from '../../domain/analysis/analysis.js';
import type { Choices } from '../../domain/configurator/answers.js';
import type { Configurator } from '../../domain/configurator/configurator.js';
import { missingProduct } from '../../domain/products/missing-product.js';
import { productAt } from './addresses.js';
import { type AnswerWriter, digestOf } from './answer-writer.js';
import { askerOf, type AskingRequest } from './askers.js';

/** How long an analysis goes on explaining dead options. */
const ANALYSIS_MS = 5_000;

type Request = AskingRequest & { readonly params: { readonly product: string } };

interface Body {
  readonly selections: string[];
  readonly declined?: string[];
  readonly quantities?: Record<string, number>;
  readonly inputs?: Values;
  readonly currency?: string;
  readonly at?: string;
}

function choicesOf(configurator: Configurator, body: Body): Choices {
  const { selections, declined, quantities, inputs = {}, currency } = body;
  configurator.checkCurrency(currency);
  return identified<Choices>({ selections, declined, quantities, inputs, currency });
}

function reply<Answer extends object>(
  { revision }: Configurator,
  answer: Answer,
): { body: Answer & { catalogRevision: number }; revision: number } {
  // V8 gives each object that starts with a spread and then grows a new shape, which is slow.
  return { body: Object.assign({}, answer, { catalogRevision: revision }), revision };
}

export function questionHandlers(
  configurators: Configurators,
  writer: AnswerWriter,
): Handlers<typeof questionEndpoints, typeof questionRoutes> {
  async function find(request: Request, at?: string): Promise<Configurator> {
    const product = productAt(request.params);
    return (await configurators.find(product, askerOf(request, at))) ?? missingProduct(product);
  }

  async function findUncompiled(request: Request, at?: string): Promise<Configurator> {
    const product = productAt(request.params);
    return (await configurators.findUncompiled(product, askerOf(request, at))) ?? missingProduct(product);
  }

  /** For the questions that have no list of violations, and so refuse an unknown input or a wrong quantity. */
  async function read(
    request: Request & { readonly body: Body & { readonly option?: string } },
  ): Promise<[Configurator, Choices]> {
    const { at, selections, option, inputs, quantities } = request.body;
    const product = productAt(request.params);
    const named = identified<OptionIdentity[]>(selections.concat(option ?? []));
    const configurator =
      (await configurators.findRecent(product, askerOf(request, at), named)) ?? missingProduct(product);
    if (inputs) configurator.checkInputsExist(inputs);
    if (quantities) configurator.checkQuantities(quantities);
    return [configurator, choicesOf(configurator, request.body)];
  }

  return {
    async validate(request) {
      const configurator = await findUncompiled(request, request.body.at);
      return reply(configurator, configurator.validate(choicesOf(configurator, request.body)));
    },
    async getForm(request) {
      const configurator = await findUncompiled(request, request.query.at);
      const form = { ...configurator.form(), formVersion: writer.formVersion(configurator) };
      // The revision is left out, so that a change to other products does not make everyone fetch this one again.
      const etag = digestOf(form);
      return {
        ...reply(configurator, form),
        etag,
        cacheable: true,
        headers: { Vary: 'Accept-Language, Origin' },
      };
    },
    async evaluate(request) {
      const [configurator, choices] = await read(request);
      const groups = identified<OptionGroupIdentity[] | undefined>(request.body.groups);
      if (groups) configurator.checkGroupsExist(groups);
      const evaluation = await configurator.evaluate(choices, { suggest: request.body.suggest });
      const { body, revision } = reply(configurator, evaluation.summary);
      return { json: writer.withOptions(body, evaluation, groups), revision };
    },
    async explain(request) {
      const [configurator, choices] = await read(request);
      const option = identified<OptionIdentity>(request.body.option);
      return reply(configurator, await configurator.explain(choices, option));
    },
    async repair(request) {
      const [configurator, choices] = await read(request);
      const option = identified<OptionIdentity | undefined>(request.body.option);
      return reply(configurator, await repairSelections(configurator, choices, option));
    },
    async complete(request) {
      const [configurator, choices] = await read(request);
      return reply(configurator, await configurator.complete(choices, request.body.prefer));
    },
    async count(request) {
      const [configurator, choices] = await read(request);
      return reply(configurator, { count: String(await configurator.count(choices)) });
    },
    async getAnalysis(request) {
      const { at, currency } = request.query;
      const configurator = await find(request, at);
      configurator.checkCurrency(currency);
      const deadline = performance.now() + ANALYSIS_MS;
      return reply(configurator, await analyse(configurator, () => performance.now() < deadline, currency));
    },
  };
}
