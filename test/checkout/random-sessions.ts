// Random shoppers, between whose clicks the catalog changes. They run on the domain and the replies that it gives,
// without HTTP or a database, which keeps a thousand of them quick. It takes a catalog file, and prints what happened.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { checkVersion } from '../../services/products-management/src/application/configurations/etags.js';
import { draftView } from '../../services/products-management/src/application/configurations/views.js';
import { ProductConfiguration } from '../../services/products-management/src/domain/configuration/product-configuration.js';
import { configuratorOf } from '../../services/products-management/src/domain/configurator/testing/configurators.js';
import { AnswerWriter } from '../../services/products-management/src/infrastructure/http/answer-writer.js';

const SESSIONS = 1_000;
const CLICKS = 4;
const never = new Date('2100-01-01');
const writer = new AnswerWriter();

function randomness(seed: number) {
  const next = () => (seed = (Math.imul(seed, 1_664_525) + 1_013_904_223) >>> 0) / 2 ** 32;
  return { chance: (share) => next() < share, pick: (list) => list[Math.floor(next() * list.length)] };
}

/** The catalog as it is, then with other defaults, then also with other prices, then also with options gone. */
function editionsOf(original, { chance, pick }) {
  const file = structuredClone(original);
  const [product] = file.products;
  const optionsOf = (offer) => file.groups.find(({ id }) => id === offer.group).options;
  const editions = [configuratorOf(file)];
  for (const offer of product.offers)
    if (!offer.options && chance(0.15)) offer.default = [pick(optionsOf(offer)).id];
  editions.push(configuratorOf(file));
  const amounts = product.prices[0].options;
  for (const option of Object.keys(amounts)) if (chance(0.3)) amounts[option] += pick([-300, 100, 2_500]);
  editions.push(configuratorOf(file));
  for (const options of product.offers.map(optionsOf))
    if (options.length > 2 && chance(0.4))
      Object.assign(pick(options), pick([{ retired: true }, { availability: { inStock: false } }]));
  return [...editions, configuratorOf(file)];
}

async function session(shops, { chance, pick }, tally) {
  let shop = pick(shops);
  let configuration, shown, etag;
  const see = async (outcome) => {
    const view = await draftView(outcome, shop, writer, undefined);
    [configuration, shown, etag] = [outcome.configuration, JSON.parse(view.json), view.etag];
  };
  const seen = () => shown.suggestion;
  await see(
    await ProductConfiguration.start({ id: 'cart', product: 'p' } as never, { suggest: true }, shop, never),
  );

  async function click(option) {
    const [before, label] = [seen(), shown.options[option].totalDelta];
    await see(await configuration.select({ option, resolve: false }, shop, never));
    assert.deepEqual(seen().price.total, before.price.total + label);
    tally.labels++;
  }

  /** The next reply, whatever it is to, must tell all that differs from what the shopper last saw. */
  async function lookAgain() {
    const before = seen();
    const outcome = await configuration.edit({}, shop, never);
    await see(outcome);
    const notice = (code) => shown.changes.find((each) => each.code === code);
    if (!shown.consistent) {
      assert.notDeepEqual(shown.changes, []);
      tally.repairs++;
      return see(await configuration.edit({ resolve: true }, shop, never));
    }
    const { added = [], removed = [] } = notice('IMPLIED_CHANGED') ?? {};
    const told = [...before.selections.filter((each) => !removed.includes(each)), ...added];
    assert.deepEqual(told.sort(), seen().selections.toSorted());
    assert.deepEqual(notice('PRICE_CHANGED')?.after ?? before.price.total, seen().price.total);
  }

  const having = (holds) =>
    Object.keys(shown.options).filter((option) => holds(shown.options[option], option));
  for (let clicks = 0; clicks < CLICKS; clicks++) {
    if (chance(0.2)) {
      shop = pick(shops);
      await lookAgain();
    }
    const suggested = chance(0.2) && pick(having((each) => each.suggested));
    if (suggested) {
      await see(await configuration.unselect({ option: suggested, resolve: false }, shop, never));
      assert(!seen().selections.includes(suggested));
    } else await click(pick(having(({ state }) => state === 'available')));
  }

  for (let mayChange = true; ; mayChange = false) {
    const isOpen = (option) => shown.open.includes(option.split(':')[0]);
    const picks = having((each, option) => each.suggested && isOpen(option));
    if (picks.length > 0)
      await see(await configuration.edit({ selections: [...shown.selections, ...picks] }, shop, never));
    for (const input of seen().assumed ?? [])
      await see(
        await configuration.edit({ inputs: { [input]: seen().inputs[input] ?? 'Ada' } }, shop, never),
      );
    if (mayChange && chance(0.5)) shop = pick(shops);
    const saw = checkVersion(
      { ifMatch: [etag], checkVersion: () => undefined } as never,
      configuration.version,
    );
    const { selections, quantities, price } = seen();
    const result = await configuration
      .confirm({ total: price.total, saw }, shop, never)
      .catch((refusal) => refusal);
    if (result.state) {
      assert.deepEqual(
        [result.state.selections, result.state.quantities ?? {}, result.state.price.total],
        [selections, quantities, price.total],
      );
      tally.confirmed++;
      return;
    }
    if (!mayChange || !result.code) throw result;
    tally[result.code] = (tally[result.code] ?? 0) + 1;
    await lookAgain();
  }
}

const file = parse(readFileSync(process.argv[2]!, 'utf8'));
const random = randomness(13);
const shops = [...editionsOf(file, random), ...editionsOf(file, random)];
const tally = { confirmed: 0, labels: 0, repairs: 0 };
for (let run = 0; run < SESSIONS; run++) await session(shops, random, tally);
console.log(JSON.stringify(tally));
