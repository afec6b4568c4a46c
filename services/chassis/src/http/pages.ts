import { fileURLToPath } from 'node:url';
import { type Api, openApiDocument } from '@configurator/contracts';
import express, { type Express, type RequestHandler, type Response } from 'express';

const POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; font-src 'self'; " +
  "img-src 'self' data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

const DOCS_PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8"><meta name="viewport" content="width=device-width">
<title>API reference</title>
<link rel="icon" href="data:,"><link rel="stylesheet" href="/docs/swagger-ui.css">
<main id="api"></main>
<script src="/docs/swagger-ui-bundle.js"></script><script src="/docs/start.js"></script>
</html>`;
const DOCS_SCRIPT = "SwaggerUIBundle({ url: '/openapi.json', dom_id: '#api', validatorUrl: null });";

function protect(response: Response, policy = POLICY): Response {
  return response.set({
    'Content-Security-Policy': policy,
    'X-Content-Type-Options': 'nosniff',
    'Referrer-Policy': 'no-referrer',
  });
}

/** Serves a folder that the build puts beside the bundle. Other sites may load its scripts. */
function folder(name: string): RequestHandler {
  return express.static(fileURLToPath(new URL(name, import.meta.url)), {
    redirect: false,
    setHeaders: (response) =>
      protect(response).set({ 'Access-Control-Allow-Origin': '*', 'Cache-Control': 'no-cache' }),
  });
}

/** The service's own page at /, and its API reference. */
export function mountPages(app: Express, api: Api, pageSettings: object): void {
  let document: object | undefined;
  app.get('/openapi.json', (_, response) => void response.json((document ??= openApiDocument(api))));
  // Swagger UI sets styles inline.
  const docsPolicy = POLICY.replace("style-src 'self'", "style-src 'self' 'unsafe-inline'");
  app.get('/docs', (_, response) => void protect(response, docsPolicy).type('html').send(DOCS_PAGE));
  app.get('/docs/start.js', (_, response) => void protect(response).type('js').send(DOCS_SCRIPT));
  app.use('/docs', folder('swagger-ui'));
  app.get(
    '/page-settings.json',
    (_, response) => void response.set('Cache-Control', 'no-store').json(pageSettings),
  );
  app.use(folder('public'));
}
