import { once } from 'node:events';
import { createServer, IncomingMessage, type Server, ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { type Api, REVISION_HEADER } from '@configurator/contracts';
import { Refusal } from '@configurator/shared-kernel';
import cors from 'cors';
import express, { type Express, type NextFunction, type Request, type Response } from 'express';
import type { Runtime } from '../runtime.js';
import { StartupError } from '../settings.js';
import { type AnyHandler, mountApi, requestIdOf } from './api-routes.js';
import type { Handlers } from './handler.js';
import { mountPages, type Pages } from './pages.js';
import { sendProblem, toRefusal } from './reply.js';

const DRAIN_MS = 10_000;

export interface HttpService<A extends Api> extends Pages {
  readonly api: A;
  readonly handlers: Handlers<A['endpoints'], A['routes'] & Record<keyof A['endpoints'], unknown>>;
  /** Whether this replica should get traffic. */
  ready(): boolean;
}

function mountProbes(app: Express, { database, bus, metrics }: Runtime, ready: () => boolean): void {
  app.get('/healthz', (_, response) => void response.json({ status: 'ok' }));
  app.get('/readyz', (_, response) => {
    // A replica with too few permissions must not replace a working one. One that loses them serves on.
    const [code, status] = ready() && !bus.problems.deniedFromStart ? [200, 'ready'] : [503, 'not ready'];
    const natsProblems = bus.problems.current;
    const problems = [database.problem ?? [], natsProblems].flat();
    response.status(code).json({
      status,
      mongodb: database.reachable,
      nats: bus.connected && natsProblems.length === 0,
      ...(problems.length > 0 && { problems }),
    });
  });
  app.get('/metrics', async (_, response) => {
    response.type(metrics.registry.contentType).send(await metrics.registry.metrics());
  });
}

function createApp<A extends Api>(runtime: Runtime, service: HttpService<A>): Express {
  const { CORS_ORIGINS, TRUSTED_PROXIES } = runtime.settings;
  const app = express().disable('x-powered-by').disable('etag').set('trust proxy', TRUSTED_PROXIES);
  if (CORS_ORIGINS.length > 0) {
    const exposedHeaders = ['ETag', 'Location', 'Retry-After', 'X-Request-Id', REVISION_HEADER];
    app.use(cors({ origin: CORS_ORIGINS.includes('*') ? '*' : CORS_ORIGINS, exposedHeaders, maxAge: 7200 }));
  }
  mountApi(app, runtime, service.api, service.handlers as Record<string, AnyHandler>);
  mountProbes(app, runtime, () => service.ready());
  mountPages(app, service.api, service);
  app.use((request, response) =>
    sendProblem(response, new Refusal('NOT_FOUND', 'There is nothing here.'), requestIdOf(request)),
  );
  app.use((error: Error & { status?: number }, request: Request, response: Response, next: NextFunction) => {
    if (response.headersSent) {
      next(error);
      return;
    }
    const requestId = requestIdOf(request);
    const callersFault = error.status !== undefined && error.status < 500;
    if (!callersFault) runtime.logger.error({ requestId, err: error }, 'request');
    sendProblem(
      response,
      callersFault ? new Refusal('INVALID_REQUEST', `${error.message}.`) : toRefusal(error),
      requestId,
    );
  });
  return app;
}

/**
 * Express changes the prototype of each request and response, which makes all code that touches them slow.
 * Here they are made with its prototypes in the first place, so the change is none.
 */
export function serverFor(app: Express, bodyTimeoutMs: number): Server {
  class AppRequest extends IncomingMessage {}
  class AppResponse extends ServerResponse {}
  app.request = Object.setPrototypeOf(AppRequest.prototype, app.request) as Request;
  app.response = Object.setPrototypeOf(AppResponse.prototype, app.response) as Response;
  const classes = { IncomingMessage: AppRequest, ServerResponse: AppResponse as typeof ServerResponse };
  // Ends what is still being sent after its refusal. A body that is being read has its own, shorter limit.
  const timeouts = { requestTimeout: 60_000 + 10 * bodyTimeoutMs };
  // Longer than a load balancer's usual minute, so that it is never the one to find a connection closed.
  return createServer({ ...classes, ...timeouts, keepAliveTimeout: 65_000 }, app);
}

/** Lets running requests finish, and closes each connection as soon as it is idle. */
async function drain(server: Server): Promise<void> {
  const closed = once(server.close(), 'close');
  server.prependListener('request', (_, response) => response.setHeader('Connection', 'close'));
  const sweep = setInterval(() => server.closeIdleConnections(), 50);
  const deadline = setTimeout(() => server.closeAllConnections(), DRAIN_MS);
  await closed;
  clearInterval(sweep);
  clearTimeout(deadline);
}

export async function listen<A extends Api>(runtime: Runtime, service: HttpService<A>): Promise<void> {
  const { HOST, PORT, BODY_TIMEOUT_MS } = runtime.settings;
  const server = serverFor(createApp(runtime, service), BODY_TIMEOUT_MS);
  await once(server.listen(PORT, HOST), 'listening').catch((error: unknown) => {
    const { code, message } = error as NodeJS.ErrnoException;
    const why =
      code === 'EADDRINUSE' ? 'the port is already in use. Stop what is using it, or set PORT' : message;
    throw new StartupError(`${runtime.name} cannot listen on ${HOST}:${PORT}: ${why}.`);
  });
  runtime.onClose(() => drain(server));
  const host = HOST.includes(':') ? `[${HOST}]` : HOST;
  // At any LOG_LEVEL, as launchers read the address from this line.
  runtime.logger
    .child({}, { level: 'info' })
    .info({ url: `http://${host}:${(server.address() as AddressInfo).port}` }, 'listening');
}
