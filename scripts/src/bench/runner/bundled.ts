// What is measured runs as the services do, from a bundle. Under tsx, V8 checks each access to a typed array for a
// detached buffer, because the loader has detached one, and a sweep takes up to twice as long.
import { readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { projectPath } from '@configurator/cli/stack/layout.js';
import { build, type Plugin } from 'esbuild';

/** Libraries stay where they are installed, and each file still finds its neighbours. */
const inPlace: Plugin = {
  name: 'in-place',
  setup(plugin) {
    plugin.onResolve({ filter: /^[^./]/ }, async ({ path, kind, resolveDir, pluginData }) => {
      if (pluginData) return undefined;
      const found = await plugin.resolve(path, { kind, resolveDir, pluginData: true });
      return found.path.includes('node_modules')
        ? { path: pathToFileURL(found.path).href, external: true }
        : undefined;
    });
    plugin.onLoad({ filter: /\.ts$/ }, async ({ path }) => {
      const source = await readFile(path, 'utf8');
      const contents = source.replaceAll('import.meta.url', JSON.stringify(pathToFileURL(path).href));
      return { contents, loader: 'ts' };
    });
  },
};

/** Gives the path of the module's bundle. */
export async function bundled(module: URL): Promise<string> {
  const entry = fileURLToPath(module);
  const outfile = join(projectPath('.cache/bench'), `${basename(entry, '.ts')}.mjs`);
  await build({
    entryPoints: [entry],
    outfile,
    bundle: true,
    platform: 'node',
    format: 'esm',
    target: 'node20',
    plugins: [inPlace],
  });
  return outfile;
}
