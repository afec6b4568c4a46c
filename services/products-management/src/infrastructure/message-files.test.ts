import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { MESSAGE_TEMPLATES, pageMessagesOf, readShopMessages } from './message-files.js';

function read(name, contents) {
  const folder = mkdtempSync(join(tmpdir(), 'messages-'));
  try {
    writeFileSync(join(folder, name), typeof contents === 'string' ? contents : JSON.stringify(contents));
    return readShopMessages(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

test('a template is a valid file', () => {
  const template = MESSAGE_TEMPLATES['/messages/fr.json'];
  expect(read('fr-CA.json', template).get('fr-ca')).toEqual(template);
});

test('the page gets its own labels alone', () => {
  const shops = read('it.json', { 'step.next': 'Avanti', 'notice.priceUp': 'Il prezzo è salito.' });
  expect(pageMessagesOf(shops)).toEqual({ it: { 'step.next': 'Avanti' } });
});

test.each([
  ['labels.json', {}, 'must be named for a language'],
  ['it.json', '{', 'cannot be read'],
  ['it.json', { step: { next: 'Avanti' } }, 'an object of texts'],
  ['it.json', { 'step.nxet': 'Avanti' }, '"step.nxet" is no message'],
  ['it.json', { 'question.remove': 'Togliere {opzione}?' }, 'has no value {opzione}'],
  ['it.json', { 'question.remove': 'Togliere {option?' }, 'not a valid ICU message'],
])('%s with %j stops the start', (name, contents, message) => {
  expect(() => read(name, contents)).toThrow(message);
});
