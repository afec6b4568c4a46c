/** A stretch of time, by instants in RFC 3339. `from` is part of it and `until` is not; either may be open. */
export interface Period {
  readonly from?: string;
  readonly until?: string;
}

/** Whether an option can be sold today. It comes with each question, so a change to it needs no compile. */
export interface Availability extends Period {
  readonly inStock: boolean;
  readonly leadTimeDays?: number;
}

/** Where an instant, in milliseconds since 1970, lies against a period. */
export function timingOf({ from, until }: Period, instant: number): 'notYet' | 'within' | 'noLonger' {
  if (from !== undefined && instant < Date.parse(from)) return 'notYet';
  return until !== undefined && instant >= Date.parse(until) ? 'noLonger' : 'within';
}
