import { type OptionIdentity, type ProductIdentity, same } from '@configurator/shared-kernel';
import type { Checkup } from './checkup.js';
import type { FailedTest } from './failed-tests.js';
import type { HasTime } from './reasons.js';
import type { Standing } from './standing.js';
import { lostPriceDoubts } from './unpriced.js';
import { keyOf, type Warning, warningsOf } from './warning.js';

const MOST_EXPLAINED = 20;
const NOTHING_SOLD = { sellable: false, count: '0' };

/** What a change does to one product. Warnings and failed tests are those that it brings. */
export interface ProductImpact {
  readonly product: ProductIdentity;
  readonly name: string;
  readonly created?: true;
  readonly before: Pick<Standing, 'sellable' | 'count'>;
  readonly after: Pick<Standing, 'sellable' | 'count'>;
  readonly dying: OptionIdentity[];
  readonly revived: OptionIdentity[];
  readonly reasons?: string[];
  readonly why?: Record<OptionIdentity, string[]>;
  readonly warnings?: Warning[];
  readonly failedTests?: FailedTest[];
}

function living({ question, today }: Checkup): Set<OptionIdentity> {
  const options = new Set(question.optionIndex.options.map(({ identity }) => identity));
  for (const identity of today.dead) options.delete(identity);
  return options;
}

/** An option that the catalog deletes dies too, and so does a new one that nobody could ever choose. */
function dyingIn(before: Checkup | undefined, after: Checkup): OptionIdentity[] {
  const { optionIndex, resolved } = after.question;
  const survivors = living(after);
  const hasSameOffers = same(before?.question.resolved.product.offers, resolved.product.offers);
  const lost = [...(before ? living(before) : [])].filter(
    (option) => !survivors.has(option) && (hasSameOffers || optionIndex.option(option) !== undefined),
  );
  const stillborn = after.inPrinciple.dead.filter(
    (option) => !before?.question.optionIndex.option(option) && !optionIndex.option(option)?.option.retired,
  );
  return [...lost, ...stillborn];
}

async function newWarnings(before: Checkup | undefined, after: Checkup): Promise<Warning[]> {
  const known = new Set((await before?.doubts())?.map(keyOf));
  const { resolved, wording } = after.question;
  const lost = before ? lostPriceDoubts(before.question.resolved, resolved) : [];
  const doubts = [...lost, ...(await after.doubts())].filter((doubt) => !known.has(keyOf(doubt)));
  return warningsOf(wording, doubts);
}

function newlyFailed(before: Checkup | undefined, after: Checkup): FailedTest[] {
  const known = new Map(
    before?.failedTests().map(({ test, expected, actual }) => [test, [expected, actual]]),
  );
  return after
    .failedTests()
    .filter(({ test, expected, actual }) => !same(known.get(test), [expected, actual]));
}

function unlessEmpty<Item>(items: Item[]): Item[] | undefined {
  return items.length > 0 ? items : undefined;
}

function isDraft({ question }: Checkup): boolean {
  return question.resolved.product.status === 'draft';
}

/** `before` is undefined for a new product. A draft that goes on sale is new to shoppers, with all its faults. */
export async function impactOf(
  before: Checkup | undefined,
  after: Checkup,
  hasTime: HasTime,
): Promise<ProductImpact> {
  const { sellable, count, undecided = [] } = after.today;
  const known = before && isDraft(before) && !isDraft(after) ? undefined : before;
  const unsettled = new Set([...(before?.today.undecided ?? []), ...undecided]);
  const dying = dyingIn(known, after).filter((option) => !unsettled.has(option));
  const survivors = living(after);
  const why: [OptionIdentity, string[]][] = [];
  for (const option of sellable ? dying.slice(0, MOST_EXPLAINED) : [])
    why.push([option, after.sentences(await after.whyDead(option, hasTime))]);
  const { id, name } = after.question.resolved.product;
  return {
    product: id,
    name,
    created: before ? undefined : true,
    before: before ? { sellable: before.today.sellable, count: before.today.count } : NOTHING_SOLD,
    after: { sellable, count },
    dying,
    revived: (before?.today.dead ?? []).filter((option) => survivors.has(option) && !unsettled.has(option)),
    reasons: unlessEmpty(after.sentences(await after.whyUnsellable())),
    why: why.length > 0 ? Object.fromEntries(why) : undefined,
    warnings: unlessEmpty(await newWarnings(known, after)),
    failedTests: unlessEmpty(newlyFailed(known, after)),
  };
}
