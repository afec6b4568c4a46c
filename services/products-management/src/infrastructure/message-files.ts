import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { StartupError } from '@configurator/chassis';
import { z } from 'zod';
import { argumentsOf } from '../../messages/arguments.js';
import { PAGE_CATALOG } from '../../messages/page.js';
import { isLocale } from '../../messages/preferences.js';
import { SERVICE_CATALOG } from '../../messages/service.js';
import { BUILT_IN_LANGUAGES, type ShopMessages, type Topic } from '../../messages/topic.js';

const CATALOG: Topic = { ...SERVICE_CATALOG, ...PAGE_CATALOG };

const fileSchema = z.record(z.string(), z.string());

/** Every message of each built-in language, for a shop to start its own file from. */
export const MESSAGE_TEMPLATES = Object.fromEntries(
  BUILT_IN_LANGUAGES.map((language) => [
    `/messages/${language}.json`,
    Object.fromEntries(Object.entries(CATALOG).map(([key, texts]) => [key, texts[language]])),
  ]),
);

function faultOf(key: string, message: string): string | undefined {
  const original = Object.hasOwn(CATALOG, key) ? CATALOG[key]?.en : undefined;
  if (original === undefined) return 'is no message; /messages/en.json lists them';
  try {
    const given = argumentsOf(original);
    const unknown = [...argumentsOf(message)].find((name) => !given.has(name));
    return unknown === undefined ? undefined : `has no value {${unknown}}; the English is "${original}"`;
  } catch {
    return `is not a valid ICU message; the English is "${original}"`;
  }
}

function readFile(path: string): Record<string, string> {
  try {
    return fileSchema.parse(JSON.parse(readFileSync(path, 'utf8').replace(/^\uFEFF/, '')));
  } catch (error) {
    const reason = error instanceof z.ZodError ? 'It must be an object of texts by key.' : String(error);
    throw new StartupError(`MESSAGES_DIR: ${path} cannot be read. ${reason}`);
  }
}

/** Reads files such as it.json and de-CH.json. A mistake stops the start, as it would otherwise show to a shopper. */
export function readShopMessages(folder: string | undefined): ShopMessages {
  const languages = new Map<string, Record<string, string>>();
  if (folder === undefined) return languages;
  for (const name of readdirSync(folder).filter((each) => each.endsWith('.json'))) {
    const [path, tag] = [join(folder, name), basename(name, '.json')];
    if (!isLocale(tag))
      throw new StartupError(`MESSAGES_DIR: ${path} must be named for a language, as it.json or de-CH.json.`);
    const messages = readFile(path);
    const faults = Object.entries(messages).flatMap(([key, message]) => {
      const fault = faultOf(key, message);
      return fault === undefined ? [] : `  "${key}" ${fault}`;
    });
    if (faults.length > 0) throw new StartupError(`MESSAGES_DIR: ${path} is wrong:\n${faults.join('\n')}`);
    languages.set(tag.toLowerCase(), messages);
  }
  return languages;
}

/** What the page needs of a shop's messages. */
export function pageMessagesOf(shops: ShopMessages): object | undefined {
  const labelsOf = (messages: Readonly<Record<string, string>>): object =>
    Object.fromEntries(Object.entries(messages).filter(([key]) => key in PAGE_CATALOG));
  if (shops.size === 0) return undefined;
  return Object.fromEntries([...shops].map(([tag, messages]) => [tag, labelsOf(messages)]));
}
