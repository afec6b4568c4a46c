import { isIPv6 } from 'node:net';
import { Refusal } from '@configurator/shared-kernel';

/** Bounds a quota's memory. Past it, clients that are new in this period share one count. */
const MOST_CLIENTS = 200_000;

/** One subscriber has a whole IPv6 /64, and some proxies add the port to an address. */
export function networkOf(address: string): string {
  if (!address.includes(':')) return address;
  const ipv4 = /^(?:::ffff:)?(\d+\.\d+\.\d+\.\d+)(?::\d+)?$/i.exec(address)?.[1];
  if (ipv4) return ipv4;
  const ipv6 = /^\[(.+)\](?::\d+)?$/.exec(address)?.[1] ?? address;
  if (!isIPv6(ipv6)) return address;
  const [before = [], after = []] = ipv6.split('::').map((half) => half.split(':').filter(Boolean));
  const zeros = Array<string>(8 - before.length - after.length).fill('0');
  const prefix = [...before, ...zeros, ...after].slice(0, 4);
  return `${prefix.map((group) => parseInt(group, 16).toString(16)).join(':')}::/64`;
}

/** Lets each client do something `most` times in a period, on this replica. 0 allows any number. */
export class Quota {
  readonly #most: number;
  readonly #periodMs: number;
  readonly #what: string;
  readonly #counts = new Map<string, number>();
  #endsAt = 0;

  /** `what` completes "At most 100 … are allowed", as "new drafts an hour" does. */
  constructor(most: number, periodMs: number, what: string) {
    this.#most = most;
    this.#periodMs = periodMs;
    this.#what = what;
  }

  /** Counts a use, or refuses with RATE_LIMITED and the time until the period ends. */
  admit(client: string, nowMs = performance.now(), amount = 1): void {
    if (this.#most === 0) return;
    if (nowMs >= this.#endsAt) {
      this.#counts.clear();
      this.#endsAt = nowMs + this.#periodMs;
    }
    const key = this.#counts.size < MOST_CLIENTS || this.#counts.has(client) ? client : '';
    const count = this.#counts.get(key) ?? 0;
    if (count >= this.#most)
      throw new Refusal('RATE_LIMITED', `At most ${this.#most} ${this.#what} are allowed.`, {
        retryAfter: Math.ceil((this.#endsAt - nowMs) / 1000),
      });
    this.#counts.set(key, count + amount);
  }
}
