import { type Page, toPage } from '@configurator/contracts';
import { Refusal, uniquenessKey } from '@configurator/shared-kernel';
import type { ClientSession, Collection, Document, FindCursor } from 'mongodb';
import type { Paging } from '../../../application/products/ports.js';
import type { ProductCard } from '../../../domain/products/product.js';
import type { AttributeFilter, ProductFilter } from '../../../domain/taxonomy/filter.js';
import { BY_CATEGORY, BY_FACET, CARD_FIELDS, cardFrom, type Row } from './documents.js';
import { facetOf } from './facets.js';

// A page walks one index in its own order, tests the other conditions on the way, and stops when it is full.
// Nothing is sorted, so the cost follows the page and not the number of products.

/** A part of a filter, with the index that can lead the walk. */
interface Condition {
  readonly query: Document;
  readonly index: Document;
  /** For a range of numbers, whose walk goes by the number first. */
  readonly span?: { readonly attribute: string; readonly from: string; readonly to: string };
}

const EVERYTHING: Condition = { query: {}, index: { _id: 1 } };
/** Sorts after every id. */
const LAST = '~';
const FIRST_SAMPLE = 64;
const LARGEST_SAMPLE = 1_024;
const ENOUGH_HITS = 4;

function conditionOf({ attribute, anyOf }: AttributeFilter): Condition {
  const spans = anyOf.map((wanted) => {
    const { from, to } = typeof wanted === 'string' ? { from: wanted, to: wanted } : wanted;
    return { $gte: facetOf(attribute, from), $lte: facetOf(attribute, to) };
  });
  if (spans.every(({ $gte, $lte }) => $gte === $lte))
    return { query: { facets: { $in: spans.map(({ $gte }) => $gte) } }, index: BY_FACET };
  const ends = spans.flatMap(({ $gte, $lte }) => [$gte, $lte]).sort();
  return {
    query: { $or: spans.map((span) => ({ facets: { $elemMatch: span } })) },
    index: BY_FACET,
    span: { attribute, from: ends[0] ?? '', to: ends.at(-1) ?? '' },
  };
}

function conditionsOf({ category, attributes }: ProductFilter): Condition[] {
  const conditions = attributes.map(conditionOf);
  if (category !== undefined) conditions.push({ query: { categories: category }, index: BY_CATEGORY });
  return conditions.length > 0 ? conditions : [EVERYTHING];
}

/** Negated twice, the tests cannot tempt the planner to take its index bounds from one of them. */
function meetingAll(conditions: readonly Condition[], status: ProductFilter['status']): Document {
  const queries = conditions.map(({ query }) => query);
  if (status) queries.push({ draft: { $exists: status === 'draft' } });
  return { $nor: [{ $nor: [{ $and: queries }] }] };
}

/** A cursor is an id, or in a walk by number "attribute:number:id"; it keeps all pages in one order. */
function canResume({ span }: Condition, cursor: string): boolean {
  if (!span) return !cursor.includes(':');
  const [attribute = '', number = '', ...rest] = cursor.split(':');
  const facet = `${attribute}:${number}`;
  return rest.length === 1 && facet >= span.from && facet <= span.to;
}

function cursorAfter({ span }: Condition, { id, attributes }: ProductCard): string {
  const key = uniquenessKey(id);
  return span ? `${facetOf(span.attribute, Number(attributes?.[span.attribute]))}:${key}` : key;
}

export class ProductSearch {
  readonly #rows: Collection<Row>;
  readonly #session: ClientSession;

  constructor(rows: Collection<Row>, session: ClientSession) {
    this.#rows = rows;
    this.#session = session;
  }

  async page(filter: ProductFilter, { cursor, limit }: Paging): Promise<Page<ProductCard>> {
    const conditions = conditionsOf(filter);
    const tests = meetingAll(conditions, filter.status);
    const candidates = conditions.filter((condition) => cursor === undefined || canResume(condition, cursor));
    const lead = await this.#bestLead(candidates, tests, cursor);
    const rows = await this.#walk(lead, cursor, tests)
      .project(CARD_FIELDS)
      .limit(limit + 1)
      .batchSize(limit + 2)
      .toArray();
    return toPage(rows.map(cardFrom), limit, (card) => cursorAfter(lead, card));
  }

  #walk({ query, index, span }: Condition, cursor: string | undefined, tests: Document): FindCursor<Row> {
    const options = { session: this.#session, hint: index };
    if (!span)
      return this.#rows.find(
        { ...query, _id: { $gt: cursor ?? '' }, ...tests },
        { ...options, sort: { _id: 1 } },
      );
    const cut = cursor?.lastIndexOf(':') ?? 0;
    // The lower bound is inclusive, and no id has a space.
    const min = cursor
      ? { facets: cursor.slice(0, cut), _id: `${cursor.slice(cut + 1)} ` }
      : { facets: span.from, _id: '' };
    return this.#rows.find(tests, { ...options, min, max: { facets: span.to, _id: LAST } });
  }

  /**
   * Samples ever longer starts of each walk until one ends or finds enough. MongoDB's planner would do that
   * once for all filters of one shape, though a rare value and a common one need opposite plans.
   */
  async #bestLead(
    candidates: readonly Condition[],
    tests: Document,
    cursor: string | undefined,
  ): Promise<Condition> {
    const [first] = candidates;
    if (!first)
      throw new Refusal('INVALID_REQUEST', 'The cursor belongs to another filter.', { parameter: 'cursor' });
    if (candidates.length === 1) return first;
    for (let size = FIRST_SAMPLE; ; size *= 4) {
      let best = { lead: first, hits: 0 };
      for (const lead of candidates) {
        const sample = await this.#walk(lead, cursor, {})
          .project<Row>({ _id: 1 })
          .limit(size)
          .batchSize(size)
          .toArray();
        if (sample.length < size) return lead;
        const sampled = { _id: { $in: sample.map(({ _id }) => _id) }, ...tests };
        const hits = await this.#rows.countDocuments(sampled, {
          session: this.#session,
          hint: EVERYTHING.index,
        });
        if (hits > best.hits) best = { lead, hits };
      }
      if (best.hits >= ENOUGH_HITS || size >= LARGEST_SAMPLE) return best.lead;
    }
  }
}
