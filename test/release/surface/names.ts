import { readFileSync } from 'node:fs';
import { statusOf } from '@configurator/contracts';
import { REFUSAL_KINDS, type RefusalCode } from '@configurator/shared-kernel';
import { projectPath } from '../../../tooling/cli/src/stack/layout.js';

const read = (path: string) => readFileSync(projectPath(path), 'utf8');
const allIn = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map(([, found]) => found);

export const manifest = JSON.parse(read('package.json'));

function packageNames(): string[] {
  const entries = Object.entries(manifest.exports).flatMap(([path, target]) => [
    `package export ${path}`,
    ...(typeof target === 'string'
      ? []
      : Object.keys(target!).map((kind) => `package export ${path} (${kind})`)),
  ]);
  return [...Object.keys(manifest.bin).map((name) => `package command ${name}`), ...entries];
}

function clientNames(): string[] {
  const source = read('contracts/src/client/index.ts');
  const declared = allIn(source, /^export (?:async )?(?:function|class|const|type|interface) (\w+)/gm);
  const passedOn = allIn(source, /^export (?:type )?\{([^}]*)\}/gm).flatMap((list) =>
    allIn(list, /(\w+)\s*(?:,|$)/g),
  );
  return [...declared, ...passedOn].map((name) => `client export ${name}`);
}

/** Read from the source, since the element runs only in a browser. */
function elementNames(): string[] {
  const source = read('services/products-management/page/configurator.entry.tsx');
  return [
    ...allIn(source, /TAG = '([\w-]+)'/g).map((name) => `element ${name}`),
    ...allIn(source, /\battribute\('([\w-]+)'\)/g).map((name) => `element attribute ${name}`),
    ...allIn(source, /(?:SUBJECT|observedAttributes) = \[([^\]]*)\]/g)
      .flatMap((list) => allIn(list, /'([\w-]+)'/g))
      .flatMap((name) => [`element attribute ${name}`, `element attribute ${name} (followed)`]),
    ...allIn(source, /\bemit\('([\w-]+)'/g).map((name) => `element event ${eventPrefix(source)}${name}`),
  ];
}

function eventPrefix(source: string): string {
  return allIn(source, /new CustomEvent\(`([\w-]*)\$/g).join();
}

/** What is promised by its name alone. */
export function namesOfToday(): string[] {
  const codes = (Object.keys(REFUSAL_KINDS) as RefusalCode[]).map(
    (code) => `problem ${code} with status ${statusOf(code)}`,
  );
  return [...new Set([...codes, ...packageNames(), ...clientNames(), ...elementNames()])];
}
