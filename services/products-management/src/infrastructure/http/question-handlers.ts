import type { Handlers } from '@configurator/chassis';
import type { questionEndpoints, questionRoutes, Values } from '@configurator/contracts';
import { identified, type OptionIdentity } from '@configurator/shared-kernel';
import type { Asker, Configurators } from '../../application/questions/configurators.js';
import { repairSelections } from '../../application/questions/repair-selections.js';
import type { Choices } from '../../domain/configurator/answers.js';
import type { Configurator } from '../../domain/configurator/configurator.js';
import { missingProduct } from '../../domain/products/missing-product.js';
import { productAt } from './addresses.js';
import { type AnswerWriter, digestOf } from './answer-writer.js';

/** How long an analysis goes on explaining dead options. */
const ANALYSIS_MS = 5_000;

type Request = Asker & { readonly params: { readonly product: string } };

interface Body {
  readonly selections: string[];
  readonly currency?: string;
  readonly inputs?: Values;
}

function choicesOf(configurator: Configurator, { selections, currency, inputs = {} }: Body): Choices {
  configurator.checkCurrency(currency);
  return { selections: identified<OptionIdentity[]>(selections), currency, inputs };
}

/** For the questions that have no list of violations to report an unknown input in. */
function strictChoicesOf(configurator: Configurator, body: Body): Choices {
  if (body.inputs) configurator.checkInputsExist(body.inputs);
  return choicesOf(configurator, body);
}

function reply<Answer>(
  { revision }: Configurator,
  answer: Answer,
): { body: Answer & { catalogRevision: number }; revision: number } {
  return { body: { ...answer, catalogRevision: revision }, revision };
}

export function questionHandlers(
  configurators: Configurators,
  writer: AnswerWriter,
): Handlers<typeof questionEndpoints, typeof questionRoutes> {
  async function find(request: Request): Promise<Configurator> {
    const product = productAt(request.params);
    return (await configurators.find(product, request)) ?? missingProduct(product);
  }

  async function findUncompiled(request: Request): Promise<Configurator> {
    const product = productAt(request.params);
    return (await configurators.findUncompiled(product, request)) ?? missingProduct(product);
  }

  return {
    async validate(request) {
      const configurator = await findUncompiled(request);
      return reply(configurator, configurator.validate(choicesOf(configurator, request.body)));
    },
    async getForm(request) {
      const configurator = await findUncompiled(request);
      const form = { ...configurator.form(), formVersion: writer.formVersion(configurator.resolved) };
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
      const configurator = await find(request);
      const evaluation = await configurator.evaluate(strictChoicesOf(configurator, request.body));
      const { body, revision } = reply(configurator, evaluation.summary);
      return { json: writer.withOptions(body, evaluation), revision };
    },
    async explain(request) {
      const configurator = await find(request);
      const { selections, option } = identified<{ selections: OptionIdentity[]; option: OptionIdentity }>(
        request.body,
      );
      return reply(configurator, await configurator.explain(selections, option));
    },
    async repair(request) {
      const configurator = await find(request);
      const { selections, option } = identified<{ selections: OptionIdentity[]; option?: OptionIdentity }>(
        request.body,
      );
      return reply(configurator, await repairSelections(configurator, selections, option));
    },
    async complete(request) {
      const configurator = await find(request);
      const choices = strictChoicesOf(configurator, request.body);
      return reply(configurator, await configurator.complete(choices, request.body.prefer));
    },
    async count(request) {
      const configurator = await find(request);
      const count = await configurator.count(identified<OptionIdentity[]>(request.body.selections));
      return reply(configurator, { count: String(count) });
    },
    async getAnalysis(request) {
      const configurator = await find(request);
      const deadline = performance.now() + ANALYSIS_MS;
      return reply(configurator, await configurator.analyse(() => performance.now() < deadline));
    },
  };
}
