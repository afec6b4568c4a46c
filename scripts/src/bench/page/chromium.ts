import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

function findChromium(): string {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const found =
    process.env.CHROMIUM_BIN ??
    NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (found === undefined)
    throw new Error(
      `None of ${NAMES.join(', ')} is on PATH. Install Chromium, or set CHROMIUM_BIN to its path.`,
    );
  return found;
}

export function launchChromium(...flags: string[]): Promise<Browser> {
  // Playwright's own flags already turn off background networking, updates and sync.
  return chromium.launch({
    executablePath: findChromium(),
    args: ['--disable-gpu', '--disable-quic', ...flags],
  });
}
