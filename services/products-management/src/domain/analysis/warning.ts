import type { OptionGroupIdentity, OptionIdentity, ProductIdentity } from '@configurator/shared-kernel';
import type { Wording } from '../configurator/wording.js';

/** Past this many, the options or rules that share a warning are told in one. */
const MOST_APART = 10;

interface Subject {
  readonly code:
    | 'OPTION_UNPRICED'
    | 'TOTAL_CAN_BE_NEGATIVE'
    | 'RULE_NOT_APPLIED'
    | 'OPTIONAL_BUT_FORCED'
    | 'DEFAULT_IMPOSSIBLE'
    | 'VARIANT_BROKEN'
    | 'PROPERTY_MISSING';
  readonly group?: OptionGroupIdentity;
  readonly option?: OptionIdentity;
  readonly options?: OptionIdentity[];
  readonly currency?: string;
  readonly surcharge?: string;
  readonly rule?: string;
  readonly rules?: string[];
  readonly variant?: string;
  readonly property?: string;
  readonly input?: string;
}

/** Something that is legal, and probably not meant. */
export interface Warning extends Subject {
  readonly message: string;
  readonly product: ProductIdentity;
}

/** Words a warning about one option or rule, or about several. */
export type Sentence = (names: string, isPlural: boolean) => string;

/** A warning before it is worded. Those that have the very same `Sentence` may be told together. */
export interface Doubt extends Subject {
  readonly says: string | Sentence;
}

/** Equal for the same doubt before and after a change, whatever is renamed. */
export function keyOf({
  code,
  group,
  option,
  options,
  currency,
  surcharge,
  rule,
  variant,
  property,
  input,
}: Doubt): string {
  return [code, group, option, options, currency, surcharge, rule, variant, property, input].join(' ');
}

function worded(wording: Wording, { says, ...subject }: Doubt): Warning {
  const name = subject.option ? wording.name(subject.option) : `"${subject.rule}"`;
  const message = typeof says === 'string' ? says : says(name, false);
  return { ...subject, message, product: wording.resolved.product.id };
}

function together(wording: Wording, [first, ...others]: [Doubt, ...Doubt[]], says: Sentence): Warning {
  const { option, rule, ...shared } = first;
  const options = [first, ...others].flatMap((doubt) => doubt.option ?? []);
  if (option) return worded(wording, { ...shared, options, says: says(wording.names(options, 'and'), true) });
  const rules = [first, ...others].flatMap((doubt) => doubt.rule ?? []);
  return worded(wording, { ...shared, rules, says: says(`"${rule}" and ${others.length} others`, true) });
}

export function warningsOf(wording: Wording, doubts: readonly Doubt[]): Warning[] {
  const alike = new Map<Doubt['says'], [Doubt, ...Doubt[]]>();
  for (const doubt of doubts) {
    const earlier = alike.get(doubt.says);
    if (earlier) earlier.push(doubt);
    else alike.set(doubt.says, [doubt]);
  }
  return [...alike].flatMap(([says, all]) =>
    typeof says === 'string' || all.length <= MOST_APART
      ? all.map((doubt) => worded(wording, doubt))
      : together(wording, all, says),
  );
}
