import type { Messages } from './messages.js';
import { choosing } from './page/choosing.js';
import { home } from './page/home.js';
import { ordering } from './page/ordering.js';
import { telling } from './page/telling.js';

export const PAGE_CATALOG = { ...choosing, ...ordering, ...telling, ...home };

export type PageMessages = Messages<typeof PAGE_CATALOG>;
