import { Messages } from './messages.js';
import { drafts } from './service/drafts.js';
import { figures } from './service/figures.js';
import { reasons } from './service/reasons.js';
import { values } from './service/values.js';
import type { ShopMessages } from './topic.js';

const MOST_READERS = 200;

export const SERVICE_CATALOG = { ...reasons, ...figures, ...values, ...drafts };

export type ServiceMessages = Messages<typeof SERVICE_CATALOG>;

export const ENGLISH: ServiceMessages = new Messages(SERVICE_CATALOG);

/** The service's messages with a shop's own. A reader's are kept, as compiling one costs more than an answer. */
export class MessageCatalogs {
  readonly #shops: ShopMessages | undefined;
  readonly #readers = new Map<string, ServiceMessages>();

  constructor(shops?: ShopMessages) {
    this.#shops = shops;
  }

  for(acceptLanguage = ''): ServiceMessages {
    const known = this.#readers.get(acceptLanguage);
    if (known) return known;
    if (this.#readers.size >= MOST_READERS) this.#readers.clear();
    const messages = new Messages(SERVICE_CATALOG, acceptLanguage, this.#shops);
    this.#readers.set(acceptLanguage, messages);
    return messages;
  }
}
