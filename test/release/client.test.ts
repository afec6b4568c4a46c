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
    // The planted operation shows that one which the program leaves out is noticed.
    const createOptionsClient = (settings) => ({ ...library.createOptionsClient(settings), planted() {} });
    const uncalled = await runProgram(version, { ...library, createOptionsClient }, system);
    expect(uncalled).toEqual(['options.planted']);

    const metrics = await metricsOf(system);
    const promised = [...recorded(version, 'metrics'), 'planted'];
    expect(promised.filter((metric) => !metrics.includes(metric))).toEqual(['planted']);
  });
});
