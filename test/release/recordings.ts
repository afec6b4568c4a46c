import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { projectPath } from '../../tooling/cli/src/stack/layout.js';
import type { Surface } from './surface/surface.js';

/** The built client: its files by their paths in the package, and the entry of `exports` that leads to them. */
export interface PackedClient {
  readonly entry: { readonly types: string; readonly default: string };
  readonly files: Record<string, string>;
}

interface Recording {
  readonly surface: Surface;
  readonly metrics: string[];
  readonly client: PackedClient;
}

export const releasePath = (...parts: string[]) => projectPath('test/release', ...parts);

/** Oldest first. */
export const versions = readdirSync(releasePath())
  .filter((name) => /^\d+\.\d+\.\d+/.test(name))
  .sort((left, right) => left.localeCompare(right, 'en', { numeric: true }));

export function recorded<Part extends keyof Recording>(version: string, part: Part): Recording[Part] {
  return JSON.parse(gunzipSync(readFileSync(releasePath(version, `${part}.json.gz`))).toString());
}

export function writeRecording(version: string, recording: Recording): void {
  for (const [part, contents] of Object.entries(recording))
    writeFileSync(releasePath(version, `${part}.json.gz`), gzipSync(JSON.stringify(contents)), {
      flag: 'wx',
    });
}

export function clientOfToday(): PackedClient {
  execFileSync(process.execPath, [projectPath('scripts/build.js'), 'client', 'client-types']);
  const entry = JSON.parse(readFileSync(projectPath('package.json'), 'utf8')).exports['./client'];
  const folder = dirname(entry.default);
  const paths = readdirSync(projectPath(folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.(js|ts)$/.test(name))
    .map((name) => join(folder, name));
  return {
    entry,
    files: Object.fromEntries(paths.sort().map((path) => [path, readFileSync(projectPath(path), 'utf8')])),
  };
}

/** Makes `folder` a package in which `product-configurator/client` is this client. */
export function unpack({ entry, files }: PackedClient, folder: string): void {
  const manifest = { name: 'product-configurator', type: 'module', exports: { './client': entry } };
  for (const [path, text] of Object.entries({ ...files, 'package.json': JSON.stringify(manifest) })) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}
