import { Refusal, refuseIfAny } from '@configurator/shared-kernel';
import { type Plan, type Proposal, type Section, sectionOf } from '../../domain/product-edits/plan.js';
import { review, type Surroundings } from '../../domain/product-edits/review.js';
import { identityOf, type Kind, KINDS, type Things } from '../../domain/product-edits/things.js';
import type { OptionProvider } from '../../domain/options/option-provider.js';
import { stakesOf } from '../../domain/taxonomy/stakes.js';
import type { Taxonomy } from '../../domain/taxonomy/taxonomy.js';
import { findValues } from './lookup.js';
import type { Reader, Writer } from './ports.js';

/** What one transaction can be trusted to store within MongoDB's minute. */
const MOST_CHANGES = 50_000;

async function planSection<K extends Kind>(
  reader: Reader,
  kind: K,
  wish: Proposal[K],
): Promise<Section<Things[K]>> {
  const identities = (wish?.put ?? []).map(({ after }) => identityOf(after));
  return sectionOf(kind, wish, await findValues(reader, kind, identities));
}

async function planOf(reader: Reader, proposal: Proposal): Promise<Plan> {
  const orphans = await reader.variants({ products: proposal.product?.deleted });
  const deleted = [...new Set([...(proposal.variant?.deleted ?? []), ...orphans.map(identityOf)])];
  return {
    attribute: await planSection(reader, 'attribute', proposal.attribute),
    category: await planSection(reader, 'category', proposal.category),
    product: await planSection(reader, 'product', proposal.product),
    variant: await planSection(reader, 'variant', { ...proposal.variant, deleted }),
  };
}

async function surroundingsOf(reader: Reader, plan: Plan, before: Taxonomy): Promise<Surroundings> {
  const taxonomy = before.after(plan);
  const stakes = stakesOf(before, taxonomy);
  const products = await reader.productsAtStake(stakes);
  const edited = plan.variant.edits.map(({ after }) => after);
  const moved = plan.product.edits.filter(
    (edit) => edit.before && edit.before.category !== edit.after.category,
  );
  const variants = await reader.variants({
    products: [
      ...products.map(({ id }) => id),
      ...moved.map(({ after }) => after.id),
      ...edited.map(({ product }) => product),
    ],
    skus: edited.map(({ sku }) => sku),
    carrying: stakes.carrying,
  });
  const owners = await findValues(
    reader,
    'product',
    [...variants, ...edited].map(({ product }) => product),
  );
  return { taxonomy, products, variants, owners };
}

interface Accepted {
  readonly plan: Plan;
  readonly before: Taxonomy;
  readonly after: Taxonomy;
}

/** Works out what a proposal would change, and refuses it with all its faults if it has any. */
export async function judgeProposal(
  reader: Reader,
  catalog: OptionProvider,
  proposal: Proposal,
): Promise<Accepted> {
  const plan = await planOf(reader, proposal);
  const size = KINDS.reduce((sum, kind) => sum + plan[kind].touched.size, 0);
  if (size > MOST_CHANGES)
    throw new Refusal(
      'LIMIT_EXCEEDED',
      `One write changes at most ${MOST_CHANGES} things, and this one would change ${size}.`,
    );
  const before = await reader.taxonomy();
  const surroundings = await surroundingsOf(reader, plan, before);
  refuseIfAny(review(plan, surroundings, catalog));
  return { plan, before, after: surroundings.taxonomy };
}

export async function carryOut(writer: Writer, catalog: OptionProvider, proposal: Proposal): Promise<Plan> {
  const { plan, before, after } = await judgeProposal(writer, catalog, proposal);
  await writer.save(plan, before, after);
  return plan;
}
