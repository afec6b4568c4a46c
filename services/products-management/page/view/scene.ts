import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { PageMessages } from '../../messages/page.js';
import { wordsFor } from '../session/connection.js';
import type { Session } from '../session/session.js';
import type { Shown } from '../session/shown.js';

/** What the shop's attributes say about the view. */
export interface Look {
  /** The address that opens a configuration, with `{id}` in it. */
  readonly link: string | undefined;
  /** The address that the path of an image starts from. */
  readonly images: string;
  readonly confirmLabel: string | undefined;
}

/** What every part of the view of a draft is given. */
export interface Scene {
  readonly session: Session;
  readonly shown: Shown;
  readonly look: Look;
}

export const Words = createContext(wordsFor('en'));

export function useWords(): PageMessages {
  return useContext(Words);
}

export function imageAddress(image: string, base: string): string {
  return new URL(image, new URL(base.replace(/\/?$/, '/'), location.href)).href;
}
