import type { Expression, Path } from '@configurator/shared-kernel';
import type { Offer } from './definition.js';

interface DefaultList {
  readonly ids: readonly string[];
  readonly when?: Expression;
  /** Within the offer. */
  readonly place: Path;
}

/** An offer's plain default, and then each conditional one. */
export function defaultsOf({ default: plain = [], defaultWhen = [] }: Offer): DefaultList[] {
  return [
    { ids: plain, place: ['default'] },
    ...defaultWhen.map(({ when, default: ids }, index) => ({
      ids,
      when,
      place: ['defaultWhen', index, 'default'],
    })),
  ];
}
