import type { CatalogFile } from '@configurator/contracts';
import { OfflineCatalog } from '@configurator/products-management/offline';
import { type OptionIdentity, Selections } from '@configurator/shared-kernel';
import type { Choices } from '../../../../services/products-management/src/domain/configurator/answers.js';
import type { Configurator } from '../../../../services/products-management/src/domain/configurator/configurator.js';
import { AnswerWriter } from '../../../../services/products-management/src/infrastructure/http/answer-writer.js';
import { median } from '../runner/index.js';
import { millisecondsOf } from '../synthetic-catalog.js';
import { seededPicker } from './subject.js';

const SHOPPERS = 10;
const CLICKS_EACH = 20;
const ROUNDS = 9;

export function choicesOf(selections: readonly OptionIdentity[]): Choices {
  return { selections, inputs: {}, currency: undefined };
}

/** Of the file's first product. */
export function configuratorOf(file: CatalogFile): Configurator {
  return new OfflineCatalog(file).configurator(file.products?.[0]?.id ?? '');
}

/** Most public catalogs have no prices or defaults, so each option gets a price, and each required group a default. */
export function asInAShop(file: CatalogFile): CatalogFile {
  const { groups = [], products = [] } = file;
  const references = groups.flatMap(({ id, options }) => options.map((option) => `${id}:${option.id}`));
  const options = Object.fromEntries(references.map((option, index) => [option, (index * 7919) % 5000]));
  const firsts = new Map(
    groups.map(({ id, min, options }) => [id, options.slice(0, min).map((each) => each.id)]),
  );
  return {
    ...file,
    products: products.map((product) => ({
      ...product,
      offers: product.offers.map((offer) => ({
        ...offer,
        default: offer.default ?? firsts.get(offer.group),
      })),
      prices: product.prices ?? [{ currency: 'EUR', base: 0, options }],
    })),
  };
}

/** The choices after each click of random shoppers. */
export async function randomCarts(configurator: Configurator): Promise<Choices[]> {
  const pick = seededPicker();
  const options = configurator.resolved.optionIndex.options;
  const carts: Choices[] = [];
  for (let shopper = 0; shopper < SHOPPERS; shopper++) {
    let selections = Selections.NONE;
    for (let click = 0; click < CLICKS_EACH; click++) {
      const evaluation = await configurator.evaluate(choicesOf(selections.options));
      const clicked = pick(options.filter(({ identity }) => evaluation.stateOf(identity) === 'available'));
      if (!clicked) break;
      selections = selections.with(clicked.identity, clicked.group);
      carts.push(choicesOf(selections.options));
    }
  }
  return carts;
}

/** Milliseconds for one `evaluate` of each subject, from the choices to the bytes of the reply. They take turns. */
export async function evaluationTimes(
  carts: readonly Choices[],
  subjects: readonly { configurator: Configurator; suggest?: boolean }[],
): Promise<number[]> {
  const writer = new AnswerWriter();
  const samples = subjects.map((): number[] => []);
  for (let round = 0; round <= ROUNDS; round++)
    for (const [index, { configurator, suggest }] of subjects.entries()) {
      const milliseconds = await millisecondsOf(async () => {
        for (const cart of carts) {
          const evaluation = await configurator.evaluate(cart, { suggest });
          Buffer.from(writer.withOptions(evaluation.summary, evaluation));
        }
      });
      if (round > 0) samples[index]?.push(milliseconds / carts.length);
    }
  return samples.map(median);
}
