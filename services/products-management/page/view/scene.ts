import type { Draft } from '@configurator/contracts';
import type { Menu } from '../session/menu.js';
import type { Session } from '../session/session.js';
import type { Money } from './money.js';

/** What every part of the view of a draft is given. */
export interface Scene {
  readonly session: Session;
  readonly draft: Draft;
  readonly menu: Menu;
  /** Absent for a product without prices. */
  readonly money: Money | undefined;
}
