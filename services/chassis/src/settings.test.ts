import { expect, test } from '@jest/globals';
import { commonSettings, readSettings } from './settings.js';

const needed = {
  MONGODB_URL: 'mongodb://db.example',
  MONGODB_DATABASE: 'd',
  NATS_URL: 'nats://a.example, tls://b.example',
};

test('an empty variable counts as unset, and lists are split', () => {
  const settings = readSettings(
    commonSettings,
    { ...needed, PORT: '', NAMED_TOKENS: 'ci:admin:a:b' },
    { PORT: '7' },
  );
  expect(settings).toMatchObject({
    PORT: 7,
    NATS_URL: ['nats://a.example', 'tls://b.example'],
    NAMED_TOKENS: [{ actor: 'ci', scope: 'admin', token: 'a:b' }],
  });
  expect(settings.ADMIN_TOKEN).toBeUndefined();
});

test('every wrong setting is named at once, and no value is repeated', () => {
  const wrong = {
    PORT: 'eighty',
    MONGODB_URL: 'http://user:secret@db.example',
    ADMIN_TOKEN: 'a secret',
    CORS_ORIGINS: 'https://shop.example/',
  };
  const read = () => readSettings(commonSettings, wrong, { MONGODB_DATABASE: 'd' });
  for (const name of [...Object.keys(wrong), 'NATS_URL: must be set']) expect(read).toThrow(name);
  expect(read).not.toThrow('secret');
});
