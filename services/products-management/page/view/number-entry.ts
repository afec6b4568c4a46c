import type { PageMessages } from '../../messages/page.js';
import { readNumber } from '../../messages/read-number.js';

/** The number in a field, or what to tell the shopper. A blank field has neither. */
export function readEntry(
  text: string,
  words: PageMessages,
  example = 2.5,
): { value?: number; error?: string } {
  if (text.trim() === '') return {};
  const reading = readNumber(text, words);
  if (reading.kind === 'number') return { value: reading.value };
  if (reading.kind === 'unreadable')
    return { error: words.text('field.notANumber', { example: words.number(example) }) };
  const { whole, fraction } = reading;
  return {
    error: words.text('field.ambiguous', { whole: words.number(whole), fraction: words.number(fraction) }),
  };
}
