import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { declarations } from './declarations.js';
import {
  bundleForAnyRuntime,
  bundleForBrowser,
  bundleForNode,
  bundleForVendure,
  copy,
  root,
} from './bundles.js';

const require = createRequire(import.meta.url);

function filesIn(folder, pattern = /./, options = {}) {
  const names = existsSync(folder) ? readdirSync(folder, options) : [];
  return names.filter((name) => pattern.test(name)).map((name) => join(folder, name));
}

/** A target is a list of steps, each as [function, entry files, output folder, options]. */
function service(name, pageFolder, pageOptions) {
  const [source, dist] = ['src', 'dist'].map((folder) => join(root, 'services', name, folder));
  const page = join(root, pageFolder);
  const swagger = ['swagger-ui-bundle.js', 'swagger-ui.css'].map((file) =>
    require.resolve(`swagger-ui-dist/${file}`),
  );
  return [
    [bundleForNode, filesIn(source, /^main\.ts$|\.worker\.ts$/, { recursive: true }), dist],
    // Sheets come first, so that what an entry of the same name imports takes their place.
    [bundleForBrowser, filesIn(page, /\.css$/), join(dist, 'public')],
    [bundleForBrowser, filesIn(page, /\.entry\.tsx$/), join(dist, 'public'), pageOptions],
    [copy, filesIn(page, /\.(html|svg)$/), join(dist, 'public')],
    [copy, swagger, join(dist, 'swagger-ui')],
  ];
}

/** The examples' pictures are built in, so that they show wherever an example is imported. */
function pictures(name) {
  const target = join(root, 'services', name, 'dist/public/pictures');
  return filesIn(join(root, 'examples/pictures')).map((folder) => [
    copy,
    filesIn(folder),
    join(target, basename(folder)),
  ]);
}

const CLIENT = join(root, 'contracts/src/client/index.ts');

function vendure() {
  const [entry, dist] = ['src/index.ts', 'dist'].map((path) => join(root, 'integrations/vendure', path));
  return [
    [bundleForVendure, [entry], dist],
    [declarations, [entry], join(dist, 'types')],
  ];
}

const TARGETS = new Map([
  ['options-management', (name) => service(name, 'tooling/console/src', { splitting: true })],
  [
    'products-management',
    (name) => [...service(name, 'services/products-management/page'), ...pictures(name)],
  ],
  ['cli', () => [[bundleForNode, [join(root, 'tooling/cli/src/main.ts')], join(root, 'tooling/cli/dist')]]],
  ['client', () => [[bundleForAnyRuntime, [CLIENT], join(root, 'contracts/dist')]]],
  ['client-types', () => [[declarations, [CLIENT], join(root, 'contracts/dist/types')]]],
  ['vendure', vendure],
]);

/** Types take seconds to make, and only packages need them. */
const USUAL = [...TARGETS.keys()].filter((name) => !['client-types', 'vendure'].includes(name));

function write(path, contents) {
  // By rename, so that a service which is starting never reads half a file.
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.${process.pid}`, contents);
  renameSync(`${path}.${process.pid}`, path);
}

function changeTime(path) {
  return statSync(path, { throwIfNoEntry: false })?.mtimeMs;
}

async function buildIfStale(name) {
  const steps = TARGETS.get(name)(name).filter(([, entries]) => entries.length > 0);
  const entries = steps.flatMap(([, files]) => files).join();
  const record = join(root, '.cache/build', `${name}.json`);
  const last = existsSync(record) ? JSON.parse(readFileSync(record, 'utf8')) : { outputs: [] };
  if (last.entries === entries && last.times.every(([path, time]) => changeTime(path) === time)) return;

  const results = await Promise.all(steps.map(([step, ...parameters]) => step(...parameters)));
  const outputs = new Map(results.flatMap((result) => result.outputs));
  for (const path of last.outputs)
    if (!outputs.has(path) && path.startsWith(root)) rmSync(path, { force: true });
  for (const [path, contents] of outputs) write(path, contents);

  const inputs = results.flatMap((result) => result.inputs).filter((path) => !path.includes('node_modules'));
  const tools = [join(root, 'package-lock.json'), ...filesIn(join(root, 'scripts/build'))];
  const times = [...inputs, ...tools, ...outputs.keys()]
    .filter(existsSync)
    .map((path) => [path, changeTime(path)]);
  write(record, JSON.stringify({ entries, times, outputs: [...outputs.keys()] }));
  console.error(`Built ${name}.`);
}

/** Builds the named targets, or the usual ones. One whose files have not changed is left as it is. */
export async function build(names = []) {
  const unknown = names.find((name) => !TARGETS.has(name));
  if (unknown !== undefined)
    throw new Error(`There is no target "${unknown}". Try ${[...TARGETS.keys()].join(', ')}.`);
  const results = await Promise.allSettled((names.length > 0 ? names : USUAL).map(buildIfStale));
  const failures = results.filter(({ status }) => status === 'rejected');
  if (failures.length > 0) throw new Error(failures.map(({ reason }) => reason.message).join('\n'));
}
