// Records what this version offers to programs, for later versions to keep: npm run record:release
import { copyFileSync, existsSync, mkdirSync } from 'node:fs';
import * as library from '@configurator/contracts/client';
import { startSystem } from '../../tooling/cli/src/stack/system.js';
import { clientOfToday, releasePath, versions, writeRecording } from './recordings.js';
import { metricsOf, runProgram } from './run-program.js';
import { manifest } from './surface/names.js';
import { surfaceOfToday } from './surface/surface.js';

const { version } = manifest;
if (existsSync(releasePath(version))) {
  console.error(`${version} is recorded already, and a recording never changes. Raise the version first.`);
  process.exit(1);
}

const previous = versions.at(-1)!;
const system = await startSystem();
try {
  const uncalled = await runProgram(previous, library, system);
  const recording = { surface: surfaceOfToday(), metrics: await metricsOf(system), client: clientOfToday() };
  mkdirSync(releasePath(version));
  writeRecording(version, recording);
  copyFileSync(releasePath(previous, 'program.ts'), releasePath(version, 'program.ts'));
  console.log(`Recorded test/release/${version}.`);
  if (uncalled.length > 0) console.log(`Now make its program.ts call ${uncalled.join(', ')}.`);
} finally {
  await system.stop();
}
