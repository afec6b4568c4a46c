import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from '@jest/globals';
import { useSystem } from '../support/index.js';
import { recorded, unpack, versions } from './recordings.js';
import { metricsOf, runProgram } from './run-program.js';

describe.each(versions)('the client of %s', (version) => {
  const system = useSystem();
  const folder = mkdtempSync(join(tmpdir(), 'configurator-release-'));
  afterAll(() => rmSync(folder, { recursive: true }));

  test("runs every operation on today's services, which then show its metrics", async () => {
    const client = recorded(version, 'client');
    unpack(client, folder);
    const library = await import(join(folder, client.entry.default));
    expect(await runProgram(version, library, system)).toEqual([]);

    const metrics = await metricsOf(system);
    expect(recorded(version, 'metrics').filter((metric) => !metrics.includes(metric))).toEqual([]);
  });
});
