import { readFileSync } from 'node:fs';
import { catalogFileSchema } from '@configurator/contracts';
import { expect, test } from '@jest/globals';
import { catalogOf } from '../../tooling/catalog-files/src/testing/read.js';
import { readCatalogFile } from '../../tooling/console/src/model/catalog-file.js';
import { projectPath } from '../support/index.js';

/** What would reach the options service from the console and from the command. */
function readings(name: string, text: string) {
  const outcome = async (read) => {
    try {
      const { groups, rules } = await read();
      return { groups, rules };
    } catch {
      return 'refused';
    }
  };
  return Promise.all([
    outcome(() => catalogFileSchema.parse(readCatalogFile(name, Buffer.from(text)).catalog)),
    outcome(() => catalogOf(name, text)),
  ]);
}

test.each(['e-bike.yaml', 'server.json'])('the console and the command read %s alike', async (name) => {
  const [byConsole, byCommand] = await readings(name, readFileSync(projectPath('examples', name), 'utf8'));
  expect(byCommand).not.toBe('refused');
  expect(byConsole).toEqual(byCommand);
});

const TEMPLATE = `
format: <1>
groups:
  - id: g
    name: <G>
    description: <About>
    min: <0>
    max: <1>
    translations: { de: { name: <Gruppe>, description: <Mehr> } }
    options:
      - { id: a, name: A, retired: <false>, excludes: [<h:b>] }
      - { id: <other>, name: Other, requires: <[]> }
  - { id: h, name: H, options: [{ id: b, name: B }] }
rules:
  - { id: <r>, message: <Why>, assert: <g:a> }
  - { id: t, table: { groups: [g, <h>], allow: [[<a>, b], [[a, <a>], b], [null, b]] } }
`;
const SCALARS = [
  '',
  ...'~ null NULL "null" no Yes true 007 1 +1 1.0 1e0 0x1 -1 "1" 2001-01-01'.split(' '),
  '!!str 1',
];

test('they agree on every doubtful YAML scalar in every place', async () => {
  const disagreements = [];
  for (const { index } of TEMPLATE.matchAll(/<.*?>/g))
    for (const scalar of SCALARS) {
      const text = TEMPLATE.replace(/<(.*?)>/g, (_, usual, at) => (at === index ? scalar : usual));
      const [byConsole, byCommand] = await readings('a.yaml', text);
      if (JSON.stringify(byConsole) !== JSON.stringify(byCommand))
        disagreements.push(`${scalar} after "${TEMPLATE.slice(index - 15, index).trim()}"`);
    }
  expect(disagreements).toEqual([]);
  expect(await readings('a.yaml', TEMPLATE.replace(/[<>]/g, ''))).not.toContain('refused');
});
