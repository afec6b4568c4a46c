import { readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as esbuild from 'esbuild';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** Each step gives the files that it read, and the contents to write by path. */
async function bundle(options) {
  const common = { absWorkingDir: root, bundle: true, write: false, metafile: true, logLevel: 'silent' };
  const { metafile, outputFiles, warnings } = await esbuild.build({ ...common, ...options });
  for (const warning of await esbuild.formatMessages(warnings, { kind: 'warning' })) console.error(warning);
  return {
    inputs: Object.keys(metafile.inputs).map((input) => resolve(root, input)),
    outputs: outputFiles.map((file) => [file.path, file.contents]),
  };
}

function named(entries, suffix) {
  return entries.map((entry) => ({ in: entry, out: basename(entry).replace(suffix, '') }));
}

// Bundled CommonJS packages expect these three.
const COMMONJS_GLOBALS = `import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url), { filename: __filename, dirname: __dirname } = import.meta;`;

/** Resolves each of these packages to another of its builds, from the file that imports it. */
function otherBuilds(builds) {
  return {
    name: 'other-builds',
    setup(plugin) {
      for (const [name, other] of Object.entries(builds))
        plugin.onResolve({ filter: new RegExp(`^${name}$`) }, ({ kind, resolveDir }) =>
          plugin.resolve(other, { kind, resolveDir }),
        );
    },
  };
}

export function bundleForNode(entries, outdir) {
  return bundle({
    entryPoints: named(entries, /\.ts$/),
    outdir,
    platform: 'node',
    format: 'esm',
    target: 'node20',
    sourcemap: 'linked',
    sourcesContent: false,
    banner: { js: COMMONJS_GLOBALS },
    // Its main file hides its imports from a bundler.
    plugins: [otherBuilds({ 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' })],
  });
}

export function bundleForVendure(entries, outdir) {
  return bundle({
    entryPoints: entries,
    outdir,
    platform: 'node',
    format: 'cjs',
    target: 'node20',
    external: ['@vendure/core'],
  });
}

export function bundleForAnyRuntime(entries, outdir) {
  return bundle({ entryPoints: entries, outdir, format: 'esm', target: 'es2022' });
}

const BROWSER = { format: 'esm', target: 'es2022', minify: true, loader: { '.svg': 'dataurl' } };

/** `import text from './x.css?inline'` gives the bundled sheet as a string, for a shadow root. */
function inlineCss(inputs) {
  return {
    name: 'inline-css',
    setup(plugin) {
      plugin.onLoad({ filter: /\.css$/ }, async ({ path, suffix }) => {
        if (suffix !== '?inline') return undefined;
        const sheet = await bundle({ ...BROWSER, entryPoints: [path] });
        inputs.push(...sheet.inputs);
        return { contents: sheet.outputs[0][1], loader: 'text' };
      });
    },
  };
}

export async function bundleForBrowser(entries, outdir, options) {
  const sheets = [];
  const { inputs, outputs } = await bundle({
    ...BROWSER,
    entryPoints: named(entries, /\.entry\.tsx$|\.css$/),
    outdir,
    jsx: 'automatic',
    jsxImportSource: 'preact',
    plugins: [
      inlineCss(sheets),
      otherBuilds({
        'csv-parse/sync': 'csv-parse/browser/esm/sync',
        'csv-stringify/sync': 'csv-stringify/browser/esm/sync',
      }),
    ],
    ...options,
  });
  return { inputs: [...inputs, ...sheets], outputs };
}

export function copy(files, outdir) {
  return { inputs: files, outputs: files.map((file) => [join(outdir, basename(file)), readFileSync(file)]) };
}
