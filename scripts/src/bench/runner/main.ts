import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { resolve } from 'node:path';
import { Command } from 'commander';
import { bundled } from './bundled.js';

const SUFFIX = '.bench.ts';
const known = readdirSync(new URL('..', import.meta.url))
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length));

const command = new Command('npm run bench --')
  .argument('[catalogs]', 'a folder of catalog files')
  .option('--only <names>', `some of: ${known.join(', ')}`, (names) => names.split(','))
  .parse();
const { only } = command.opts<{ only?: string[] }>();
const folder = command.args[0] === undefined ? '' : resolve(command.args[0]);

const unknown = only?.find((name) => !known.includes(name));
if (unknown !== undefined) command.error(`There is no benchmark "${unknown}". Try ${known.join(', ')}.`);
if (folder !== '' && !existsSync(folder)) command.error(`There is no folder ${folder}.`);

console.log(
  `Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model ?? process.arch}`,
);
// A process each, so that one benchmark's heap and compiled code never colour the next.
const runOne = ['--expose-gc', await bundled(new URL('run-one.ts', import.meta.url))];
for (const name of only ?? known) {
  const bundle = await bundled(new URL(`../${name}${SUFFIX}`, import.meta.url));
  const { status } = spawnSync(process.execPath, [...runOne, name, bundle, folder, only ? 'requested' : ''], {
    stdio: 'inherit',
  });
  if (status !== 0) process.exitCode = 1;
}
