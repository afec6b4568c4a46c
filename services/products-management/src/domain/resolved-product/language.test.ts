import { expect, it } from '@jest/globals';
import { Language } from './language.js';

const translations = {
  de: { name: 'Farbe' },
  'de-CH': { description: 'Aussen' },
  'pt-BR': { name: 'Cor' },
  'en-GB': { name: 'Colour' },
};
const color = { id: 'color', name: 'Color', description: 'Outside', translations };

it.each([
  [undefined, 'Color'],
  ['DE', 'Farbe'],
  ['de-AT', 'Farbe'],
  ['pt', 'Cor'],
  ['fr, de;q=0.5, pt-br ; q=0.8', 'Cor'],
  ['de;q=0', 'Color'],
  ['en-US, de;q=0.9', 'Color'],
  ['en-GB, de;q=0.9', 'Colour'],
  ['*, de;q=0.1', 'Color'],
  ['constructor, ;;, de;q=x,', 'Color'],
])('reads Accept-Language %j as %s', (header, name) => {
  expect(new Language(header, 'en').name(color)).toBe(name);
});

it('falls back field by field', () => {
  expect(new Language('de-CH').shown(color)).toEqual({ id: 'color', name: 'Farbe', description: 'Aussen' });
});
