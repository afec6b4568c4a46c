import { fail, quoted } from '../../parsing/faults.js';
import { folded } from '../../parsing/names.js';
import type { Row } from './row.js';

export const TICK = /^[✓✔✅☑√]\ufe0f?$/u;
export const CROSS = /^[✗✘✕✖❌☒]\ufe0f?$/u;
export const EX = /^[x×]$/;
export const DASH = /^[-–—−]{1,3}$/;
export const YES = /^(yes|y|true|1|ja|j|wahr|oui|vrai|sí|si|verdadero)$/;
export const NO = /^(no|n|false|0|nein|falsch|non|faux|falso)$/;

/** Undefined for a text that is neither yes nor no. */
export function flagOf(written: string): boolean | undefined {
  if (written === '') return false;
  const text = folded(written);
  if ([YES, TICK, EX].some((mark) => mark.test(text))) return true;
  return [NO, CROSS, DASH].some((mark) => mark.test(text)) ? false : undefined;
}

export function readFlag(row: Row, column: number): boolean {
  const text = row.text(column);
  return flagOf(text) ?? fail(row.place(column), `Expected yes or no, but found ${quoted(text)}.`);
}
