import type { Question } from '@configurator/catalog-files/parsing/faults.js';
import type { Encoding, ReadSettings } from '@configurator/catalog-files/parsing/reading.js';

/** One thing that a file leaves open: a setting, or one header, table or mark of it. */
export interface Asked {
  readonly key: string;
  readonly setting: Question['setting'];
  readonly subject?: string;
  readonly choices?: readonly string[];
  readonly answer?: string;
}

/** Keeps what was asked before, as an answered question does not come up again. */
export function withQuestions(known: readonly Asked[], questions: readonly Question[]): readonly Asked[] {
  const all = new Map(known.map((asked) => [asked.key, asked]));
  for (const { setting, subjects = [undefined], choices } of questions)
    for (const subject of subjects) {
      const key = `${setting} ${subject ?? ''}`;
      if (!all.has(key)) all.set(key, { key, setting, subject, choices });
    }
  return all.size > known.length ? [...all.values()] : known;
}

function encodingNamed(name: string): Encoding {
  return { name, decode: (bytes) => new TextDecoder(name).decode(bytes) };
}

export function settingsFrom(asked: readonly Asked[]): ReadSettings {
  const settings: Record<string, unknown> = {};
  for (const { setting, subject, answer } of asked) {
    if (answer === undefined) continue;
    if (subject !== undefined) settings[setting] = { ...(settings[setting] as object), [subject]: answer };
    else settings[setting] = setting === 'encoding' ? encodingNamed(answer) : answer;
  }
  return settings;
}
