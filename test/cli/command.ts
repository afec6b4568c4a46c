import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from '@jest/globals';
import { projectPath, type System } from '../support/index.js';

export function serverExample() {
  return JSON.parse(readFileSync(projectPath('examples', 'server.json'), 'utf8'));
}

/** The built command, run in a folder of its own that no local stack has used. */
export function useCommand(system?: System) {
  const folder = mkdtempSync(join(tmpdir(), 'configurator-cli-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  function start(words: string[], variables: Record<string, string | undefined> = {}) {
    const addresses = system && {
      OPTIONS_URL: system.options.url,
      PRODUCTS_URL: system.products.url,
      ADMIN_TOKEN: system.tokens.admin,
    };
    const child = spawn(process.execPath, [projectPath('tooling', 'cli', 'dist', 'main.js'), ...words], {
      cwd: folder,
      env: { ...addresses, ...variables },
    });
    const printed = { out: '', err: '' };
    child.stdout.setEncoding('utf8').on('data', (text) => (printed.out += text));
    child.stderr.setEncoding('utf8').on('data', (text) => (printed.err += text));
    return { child, printed, ended: once(child, 'close').then(([code]) => ({ code, ...printed })) };
  }

  return {
    folder,
    start,
    run(words: string[], { input = '', variables = {} } = {}) {
      const { child, ended } = start(words, variables);
      child.stdin.end(input);
      return ended;
    },
    write(name: string, content: string | object) {
      writeFileSync(
        join(folder, name),
        typeof content === 'string' ? content : JSON.stringify(content, null, 1),
      );
      return name;
    },
  };
}
