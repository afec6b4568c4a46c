import { tsImport } from 'tsx/esm/api';
import { build } from '../../scripts/build/targets.js';

export default async function setUp() {
  const { startSharedServers } = await tsImport('./shared-servers.ts', import.meta.url);
  await build();
  globalThis.sharedServers = await startSharedServers();
}
