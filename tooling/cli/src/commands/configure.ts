import { Failure } from '@configurator/catalog-files/importing/failure.js';
import { optionReference } from '@configurator/catalog-files/parsing/references.js';
import { type Form, languageSchema, type Validation, type Values } from '@configurator/contracts';
import type { ProductsClient } from '@configurator/contracts/client';
import { type Command, InvalidArgumentError } from 'commander';
import { currency, id } from '../shell/arguments.js';
import { connect, type ConnectionFlags, withConnection } from '../shell/connection.js';
import { EXIT, misuse } from '../shell/failure.js';
import { inProgress, print, printJson, tell } from '../shell/terminal.js';
import { Basket } from '../walk/basket.js';
import { Dialogue } from '../walk/dialogue.js';
import { askInputs, valueText } from '../walk/inputs.js';
import { priceLines } from '../walk/screens.js';
import { Walk } from '../walk/walk.js';

interface Flags extends ConnectionFlags {
  readonly select?: string[];
  readonly currency?: string;
  readonly json?: boolean;
}

interface Order {
  readonly selections: string[];
  readonly quantities: Record<string, number>;
  readonly inputs: Values;
  readonly currency?: string;
}

function language(text: string): string {
  if (!languageSchema.safeParse(text).success)
    throw new InvalidArgumentError('Expected a tag such as de or pt-BR.');
  return text;
}

async function pickProduct(client: ProductsClient, dialogue: Dialogue): Promise<string> {
  const { items, nextCursor } = (await client.listProducts({ query: { limit: 40 } })).body;
  if (!items[0]) throw misuse('There are no products yet. Import a catalog first.');
  if (items.length === 1) return items[0].id;
  tell([
    ...items.map(({ id, name }, index) => `${String(index + 1).padStart(4)}  ${name} (${id})`),
    ...(nextCursor ? ['   ... or the id of another'] : []),
  ]);
  const answer = await dialogue.ask('Which product?');
  if (!answer) throw misuse('Name a product, as in: configurator configure server');
  return (items.find(({ id }) => id === answer) ?? items[Number(answer) - 1])?.id ?? answer;
}

function summaryLines(form: Form, order: Order, chosen: readonly string[], result: Validation): string[] {
  const [all, own] = [new Set(order.selections), new Set(chosen)];
  const groups = form.groups.flatMap((group) => {
    const names = group.options.flatMap(({ id, name }) => {
      const reference = optionReference(group.id, id);
      const units = order.quantities[reference];
      return all.has(reference)
        ? `${units === undefined ? '' : `${units} x `}${name}${own.has(reference) ? '' : ' (filled in)'}`
        : [];
    });
    return names.length > 0 ? `  ${group.name}: ${names.join(', ')}` : [];
  });
  const inputs = form.inputs.filter(({ id }) => Object.hasOwn(order.inputs, id));
  return [
    '',
    `${form.product.name}${result.sku ? ` (SKU ${result.sku})` : ''}`,
    ...groups,
    ...inputs.map((input) => `  ${input.name}: ${valueText(input, order.inputs[input.id] ?? '')}`),
    ...(result.price ? priceLines(result.price) : []),
    ...(result.leadTimeDays ? [`  Lead time in days: ${result.leadTimeDays}`] : []),
    ...result.violations.map(({ message }) => message),
  ];
}

async function confirm(
  client: ProductsClient,
  product: string,
  order: Order,
  expectedTotal?: number,
): Promise<string> {
  const { body: draft, etag } = await client.createConfiguration({ body: { product, ...order, groups: [] } });
  if (draft.implied?.length)
    throw new Failure(
      'refused',
      'CONTENTS_CHANGED',
      'The catalog has changed since you saw this. Please start again.',
    );
  await client.confirm({ configuration: draft.id, ifMatch: etag, body: { expectedTotal } });
  return draft.id;
}

async function orderIn(basket: Basket): Promise<Order> {
  const { selections, quantities, inputs, assumed = [] } = (await basket.evaluate()).suggestion;
  // What is assumed only prices a field that was left blank.
  const given = Object.entries(inputs).filter(([input]) => !assumed.includes(input));
  return { selections, quantities, inputs: Object.fromEntries(given), currency: basket.currency };
}

async function configure(
  client: ProductsClient,
  dialogue: Dialogue,
  product: string,
  flags: Flags,
): Promise<void> {
  const { currency, json } = flags;
  const { body: form } = await inProgress(`Loading ${product}`, () => client.getForm({ product }));
  const basket = new Basket(client, product, currency, flags.select ?? []);
  const ending = await new Walk(basket, dialogue, form).run();
  if (ending === 'quit') return;
  const chosen = basket.choices.selections;
  if (ending === 'cheapest') await basket.takeCheapest();
  await askInputs(form, basket, dialogue);
  const order = await orderIn(basket);
  const { body: result } = await client.validate({ product, body: order });
  (json ? tell : print)(summaryLines(form, order, chosen, result));
  if (!result.valid) process.exitCode = EXIT.refused;
  const isWanted = result.valid && (await dialogue.agrees('Confirm it? That stores it for good.'));
  const configuration = isWanted ? await confirm(client, product, order, result.price?.total) : undefined;
  const { selections, quantities, inputs } = order;
  if (json) printJson({ product, selections, quantities, inputs, ...result, configuration });
  else if (configuration) print([`Confirmed as ${configuration}.`]);
}

export function addConfigure(program: Command): void {
  const command = program
    .command('configure')
    .summary('walk through a product as a shopper')
    .description('Walks through a product group by group. Nothing is stored unless you confirm at the end.')
    .argument('[product]', 'its id; without one, you pick from a list', id)
    .option('--select <option...>', 'begin with these, each as group:option')
    .option('--currency <code>', "instead of the product's first", currency)
    .option('--language <tag>', 'of names and messages, such as de', language)
    .option('--json', 'print the finished configuration as JSON');
  withConnection(command).action(async (product: string | undefined, flags: Flags) => {
    const { products } = connect(flags);
    const dialogue = new Dialogue();
    try {
      await configure(products, dialogue, product ?? (await pickProduct(products, dialogue)), flags);
    } finally {
      dialogue.close();
    }
  });
}
