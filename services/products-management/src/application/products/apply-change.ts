import { Refusal } from '@configurator/shared-kernel';
import type { OptionProvider } from '../../domain/options/option-provider.js';
import type { ChangeRequest, SectionRequest } from '../../domain/product-edits/change-request.js';
import { identityOf, type Kind, KINDS } from '../../domain/product-edits/entries.js';
import { type Plan, type Section, sectionOf, taxonomyAfter } from '../../domain/product-edits/plan.js';
import { accept, type AcceptedPlan, type Surroundings } from '../../domain/product-edits/review.js';
import { affectedBy } from '../../domain/taxonomy/affected.js';
import type { Taxonomy } from '../../domain/taxonomy/taxonomy.js';
import { findEntries } from './lookup.js';
import { paced } from './pacing.js';
import type { Reader } from './ports.js';
import type { Editing } from './product-editor.js';

/** What one transaction can be trusted to store within MongoDB's minute. */
const MOST_CHANGES = 50_000;

async function planSection<K extends Kind>(
  reader: Reader,
  kind: K,
  request: SectionRequest<K> = {},
): Promise<Section<K>> {
  const identities = (request.puts ?? []).map(({ after }) => identityOf(kind, after));
  return paced(sectionOf(kind, request, await findEntries(reader, kind, identities)));
}

async function planOf(reader: Reader, request: ChangeRequest): Promise<Plan> {
  const orphans = await reader.variants({ products: request.product?.deleted });
  const deleted = [
    ...new Set([
      ...(request.variant?.deleted ?? []),
      ...orphans.map((orphan) => identityOf('variant', orphan)),
    ]),
  ];
  return {
    attribute: await planSection(reader, 'attribute', request.attribute),
    category: await planSection(reader, 'category', request.category),
    product: await planSection(reader, 'product', request.product),
    variant: await planSection(reader, 'variant', { ...request.variant, deleted }),
  };
}

async function surroundingsOf(reader: Reader, plan: Plan, before: Taxonomy): Promise<Surroundings> {
  const taxonomy = taxonomyAfter(plan, before);
  const affected = affectedBy(before, taxonomy);
  const products = await reader.affectedProducts(affected);
  const written = plan.variant.puts.map(({ after }) => after);
  const moved = plan.product.puts.filter((put) => put.before && put.before.category !== put.after.category);
  const variants = await reader.variants({
    products: [
      ...products.map(({ id }) => id),
      ...moved.map(({ after }) => after.id),
      ...written.map(({ product }) => product),
    ],
    skus: written.map(({ sku }) => sku),
    carrying: affected.carrying,
  });
  const owners = await findEntries(
    reader,
    'product',
    [...variants, ...written].map(({ product }) => product),
  );
  return { taxonomy, products, variants, owners };
}

interface Accepted {
  readonly plan: AcceptedPlan;
  readonly before: Taxonomy;
  readonly after: Taxonomy;
}

/** Works out what a request would change, and refuses it with all its faults if it has any. */
export async function planChange(
  reader: Reader,
  catalog: OptionProvider,
  request: ChangeRequest,
): Promise<Accepted> {
  const plan = await planOf(reader, request);
  const size = KINDS.reduce((sum, kind) => sum + plan[kind].touched.size, 0);
  if (size > MOST_CHANGES)
    throw new Refusal(
      'LIMIT_EXCEEDED',
      `One write changes at most ${MOST_CHANGES} things, and this one would change ${size}.`,
    );
  const before = await reader.taxonomy();
  const surroundings = await surroundingsOf(reader, plan, before);
  return { plan: await paced(accept(plan, surroundings, catalog)), before, after: surroundings.taxonomy };
}

/** Every write goes through here. */
export async function applyChange(
  { writer, catalog }: Editing,
  request: ChangeRequest,
  occasion?: string,
): Promise<Plan> {
  const { plan, before, after } = await planChange(writer, catalog, request);
  await writer.save(plan, before, after, occasion);
  return plan;
}
