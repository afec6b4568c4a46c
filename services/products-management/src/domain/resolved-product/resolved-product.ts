import {
  type GroupDefinition,
  type OptionDefinition,
  type OptionGroupIdentity,
  OptionIdentity,
  type Rule,
} from '@configurator/shared-kernel';
import type { Model } from '../engine/index.js';
import type { OptionProvider, Touched } from '../options/option-provider.js';
import type { Product } from '../products/product.js';
import type { Variant } from '../products/variant.js';
import { type Clause, clausesOf } from './clauses.js';
import { brokenDefaultsOf } from './defaults.js';
import { FormulaEncoder } from './formulas.js';
import { modelOf } from './model.js';
import { steppedInputsOf } from './named-inputs.js';
import type { Language } from './language.js';
import { OptionIndex } from './option-index.js';
import type { OptionSet } from './option-set.js';
import { PriceShapes } from './price-shapes.js';
import type { SteppedInput } from './stepped-input.js';
import { TableEncoder } from './tables.js';

const MOST_READERS = 4;

function keyOf(options: readonly number[]): string {
  return Int32Array.from(options).sort().join();
}

/** A product resolved against one revision of the catalog. It never changes, and keeps no hold on the catalog. */
export class ResolvedProduct {
  readonly product: Product;
  readonly variants: readonly Variant[];
  readonly optionIndex: OptionIndex;
  /** In the order of the model's constraints. */
  readonly clauses: readonly Clause[];
  /** By id, in the order of the model's inputs. */
  readonly steppedInputs: ReadonlyMap<string, SteppedInput>;
  /** If not, no quantity bears on any other. */
  readonly comparesNumbers: boolean;
  readonly priceShapes: PriceShapes;
  readonly model: Model;
  /** The model's conditions that each stand for one broken default. */
  readonly brokenDefaults: readonly number[];
  /** Catalog rules that name some offered group, and also one that is not offered. */
  readonly inapplicableRules: [Rule, readonly OptionGroupIdentity[]][] = [];
  /** Every group that an answer may name, offered or not; undefined where the catalog lacks it. */
  readonly #groups = new Map<OptionGroupIdentity, GroupDefinition | undefined>();
  #variantsByOptions: Map<string, Variant[]> | undefined;
  #names: { language: Language; names: Map<OptionIdentity, string> }[] = [];

  constructor(
    product: Product,
    variants: readonly Variant[],
    catalog: OptionProvider,
    tables = new TableEncoder(),
  ) {
    this.product = product;
    this.variants = variants;
    for (const id of product.usage.groups) this.#groups.set(id, catalog.group(id));
    this.optionIndex = new OptionIndex(product.offers, catalog);
    this.steppedInputs = steppedInputsOf(product);
    const encoder = new FormulaEncoder(this.optionIndex, this.steppedInputs);
    const rules = [...this.#catalogRules(catalog), ...(product.rules ?? [])];
    this.clauses = clausesOf(product.offers, rules, encoder, tables);
    for (const clause of this.clauses)
      if (clause.kind === 'requires')
        for (const group of clause.anyOf.map(OptionIdentity.groupOf))
          this.#groups.set(group, catalog.group(group));
    const brokenDefaults = this.optionIndex.groups.flatMap(brokenDefaultsOf);
    this.priceShapes = new PriceShapes(product, encoder, brokenDefaults);
    this.brokenDefaults = brokenDefaults.map((broken) => this.priceShapes.conditions.numberOf(broken));
    this.model = modelOf(encoder, this.clauses, this.priceShapes);
    this.comparesNumbers = encoder.terms.hasCompared;
  }

  get currencies(): string[] {
    return (this.product.prices ?? []).map(({ currency }) => currency);
  }

  /** If not, it is just as true of the revision that touched these. */
  isTouchedBy(touched: Touched): boolean {
    if (touched === 'all') return true;
    for (const group of touched) if (this.#groups.has(group)) return true;
    return false;
  }

  /** A group that the product or one of its requirements names, whether or not it is offered. */
  catalogGroup(id: OptionGroupIdentity): GroupDefinition | undefined {
    return this.#groups.get(id);
  }

  catalogOption(identity: OptionIdentity): OptionDefinition | undefined {
    const offered = this.optionIndex.option(identity);
    if (offered) return offered.option.definition;
    const id = OptionIdentity.idOf(identity);
    return this.catalogGroup(OptionIdentity.groupOf(identity))?.options.find((option) => option.id === id);
  }

  /** Where `optionName` keeps what it has worded, for the last few kinds of reader. */
  namesFor(language: Language): Map<OptionIdentity, string> {
    let known = this.#names.find((each) => each.language.equals(language));
    if (!known) {
      known = { language, names: new Map() };
      this.#names = [known, ...this.#names].slice(0, MOST_READERS);
    }
    return known.names;
  }

  /** The variants that have exactly these options. */
  variantsWith({ members }: OptionSet): readonly Variant[] {
    return (this.#variantsByOptions ??= this.#indexVariants()).get(keyOf(members)) ?? [];
  }

  #indexVariants(): Map<string, Variant[]> {
    const index = new Map<string, Variant[]>();
    for (const variant of this.variants) {
      const { offered, notOffered } = this.optionIndex.read(variant.selections);
      const key = keyOf(offered);
      if (notOffered.length === 0) index.set(key, [...(index.get(key) ?? []), variant]);
    }
    return index;
  }

  #catalogRules(catalog: OptionProvider): Rule[] {
    const applicable: Rule[] = [];
    for (const [rule, named] of catalog.rulesTouching(this.optionIndex.groups.map(({ id }) => id))) {
      if (named.every((group) => this.optionIndex.group(group))) applicable.push(rule);
      else this.inapplicableRules.push([rule, named]);
    }
    return applicable;
  }
}
