import { fileURLToPath } from 'node:url';
import { type Api, openApiDocument } from '@configurator/contracts';
import express, { type Express, type RequestHandler, type Response } from 'express';

function policyWith(otherService?: string): string {
  const own = otherService === undefined ? "'self'" : `'self' ${new URL(otherService).origin}`;
  return (
    `default-src 'none'; script-src ${own}; style-src 'self'; connect-src ${own}; font-src 'self'; ` +
    `img-src ${own} data: https:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'`
  );
}

const POLICY = policyWith();

/** An SVG that is opened by its own address is a document, and could otherwise run script. */
const PICTURE_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; sandbox";
const PICTURE = /\.(svg|png|jpe?g|gif|webp|avif)$/i;

export interface Pages {
  /** Served to anyone as /page-settings.json. */
  readonly pageSettings?: object;
  /** Further JSON for anyone, by path. */
  readonly documents?: Readonly<Record<string, object>>;
  /** A folder whose pictures, and nothing else, are served under /pictures. */
  readonly pictures?: string;
  /** The address of a service that the page also calls, and takes a script and pictures from. */
  readonly otherService?: string;
}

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

/** Other sites may load its scripts and pictures. */
function serve(folder: string, policy = POLICY): RequestHandler {
  return express.static(folder, {
    redirect: false,
    setHeaders: (response, path) =>
      protect(response, PICTURE.test(path) ? PICTURE_POLICY : policy).set({
        'Access-Control-Allow-Origin': '*',
        'Cache-Control': 'no-cache',
      }),
  });
}

/** A folder that the build puts beside the bundle. */
function folder(name: string, policy?: string): RequestHandler {
  return serve(fileURLToPath(new URL(name, import.meta.url)), policy);
}

function picturesIn(path: string): RequestHandler {
  const files = serve(path);
  return (request, response, next) => (PICTURE.test(request.path) ? files(request, response, next) : next());
}

/** The service's own page at /, and its API reference. */
export function mountPages(
  app: Express,
  api: Api,
  { pageSettings = {}, documents, pictures, otherService }: Pages,
): void {
  let document: object | undefined;
  app.get('/openapi.json', (_, response) => void response.json((document ??= openApiDocument(api))));
  // Swagger UI sets styles inline.
  const docsPolicy = POLICY.replace("style-src 'self'", "style-src 'self' 'unsafe-inline'");
  app.get('/docs', (_, response) => void protect(response, docsPolicy).type('html').send(DOCS_PAGE));
  app.get('/docs/start.js', (_, response) => void protect(response).type('js').send(DOCS_SCRIPT));
  app.use('/docs', folder('swagger-ui'));
  for (const [path, body] of Object.entries({ '/page-settings.json': pageSettings, ...documents }))
    app.get(path, (_, response) => void response.set('Cache-Control', 'no-store').json(body));
  if (pictures !== undefined) app.use('/pictures', picturesIn(pictures));
  app.use(folder('public', policyWith(otherService)));
}
