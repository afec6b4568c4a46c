import type { Page } from 'playwright-core';

/**
 * Collects what a page must never do: break its content security policy, throw, log an error, or ask
 * any origin but `origins`. Such a request is stopped before it leaves the browser.
 */
export async function watch(page: Page, origins: readonly string[]): Promise<string[]> {
  const faults: string[] = [];
  page.on('pageerror', (error) => faults.push(`Uncaught: ${error.stack ?? error.message}`));
  page.on('console', (message) => {
    // Chromium logs each refusal by the API, which the pages expect and handle.
    const isRefusal =
      message.text().startsWith('Failed to load resource') && message.location().url.includes('/v1/');
    if (message.type() === 'error' && !isRefusal)
      faults.push(`Console: ${message.text()} (${message.location().url})`);
  });
  await page.addInitScript(
    `addEventListener('securitypolicyviolation', (event) => console.error('Policy violation:', event.violatedDirective, event.blockedURI))`,
  );
  await page.route(
    (url) => !origins.includes(url.origin),
    (route) => {
      faults.push(`Foreign host: ${route.request().url()}`);
      return route.abort();
    },
  );
  return faults;
}
