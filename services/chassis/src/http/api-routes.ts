import { randomUUID } from 'node:crypto';
import type { Api, Route } from '@configurator/contracts';
import { Refusal } from '@configurator/shared-kernel';
import type { Express, Request, Response } from 'express';
import { Quota } from '../quota.js';
import type { Runtime } from '../runtime.js';
import { authorize, createAuthenticator } from './auth.js';
import { BodyReader, openBodyLanes } from './body.js';
import { HttpCaller } from './http-caller.js';
import { parseIncoming } from './incoming.js';
import { type AnyReply, sendProblem, sendReply, toRefusal } from './reply.js';

export type AnyHandler = (incoming: unknown) => AnyReply | Promise<AnyReply>;
type Serve = (request: Request, response: Response) => Promise<void>;

export function requestIdOf(request: Request): string {
  const given = request.headers['x-request-id'];
  return typeof given === 'string' && /^[\w.:-]{1,128}$/.test(given) ? given : randomUUID();
}

/** Makes the one function that takes a request through auth, limits, parsing, its handler, metrics and the log. */
function pipeline(
  runtime: Runtime,
): (path: string, route: Route, handler: AnyHandler, method?: string) => Serve {
  const { settings, logger, metrics } = runtime;
  const authenticate = createAuthenticator(runtime);
  const rateLimit = new Quota(settings.RATE_LIMIT, 1_000, 'requests a second');
  const keysQuota = new Quota(
    settings.SHOPPER_KEYS_MB,
    3_600_000,
    'MB an hour of replies kept for an Idempotency-Key',
  );
  const lanes = openBodyLanes();
  const duration = metrics.histogram('http_request_duration_seconds', 'Time to answer.', [
    'method',
    'route',
    'status',
  ]);

  return (path, route, handler, method) => {
    // A series that starts at 1 shows no increase, so an alert would miss the first failure.
    if (method) duration.zero({ method, route: path, status: 500 });
    const reader = route.body && new BodyReader(route, route.body, lanes, settings);
    return async (request, response) => {
      const began = performance.now();
      const requestId = requestIdOf(request);
      const caller = new HttpCaller(request, keysQuota);
      const room = reader?.room();
      let failure: { code: string; err?: unknown } | undefined;
      try {
        const principal = await authenticate(request.headers.authorization);
        caller.actor = principal.actor;
        rateLimit.admit(`${caller.address} ${principal.actor}`, began);
        caller.scope = authorize(principal, route.scope);
        const incoming = parseIncoming(route, request, caller);
        if (reader && room) incoming.body = await reader.read(request, room);
        sendReply(request, response, route, await handler(incoming), requestId);
      } catch (error) {
        const refusal = toRefusal(error);
        failure = { code: refusal.code, err: refusal === error ? undefined : error };
        sendProblem(response, refusal, requestId);
      } finally {
        room?.release();
      }
      const ms = performance.now() - began;
      const labels = { method: request.method, route: path, status: response.statusCode };
      duration.observe(labels, ms / 1000);
      // Answered questions are most of the traffic, and logging each would cost a quarter of it.
      const routine = !failure && (route.question ?? request.method === 'GET');
      const level = labels.status === 500 ? 'error' : routine ? 'debug' : 'info';
      // The route's pattern is logged and not the address, as a configuration's id is a secret.
      if (logger.isLevelEnabled(level))
        logger[level](
          {
            requestId,
            ...labels,
            ms: Math.round(ms * 10) / 10,
            actor: caller.actor,
            traceparent: caller.traceparent,
            ...failure,
          },
          'request',
        );
    };
  };
}

/** Serves every route of `api`, and refuses other methods and addresses under /v1, all after auth. */
export function mountApi(
  app: Express,
  runtime: Runtime,
  api: Api,
  handlers: Readonly<Record<string, AnyHandler>>,
): void {
  const serve = pipeline(runtime);
  const refusing = (path: string, refusal: Refusal): Serve =>
    serve(path, { summary: '', scope: 'shopper' }, () => Promise.reject(refusal));

  const byPath = new Map<string, Map<string, Serve>>();
  for (const [name, endpoint] of Object.entries(api.endpoints)) {
    const [method, path] = endpoint.split(' ') as [string, string];
    const methods = byPath.get(path) ?? new Map<string, Serve>();
    byPath.set(
      path,
      methods.set(method, serve(path, api.routes[name] as Route, handlers[name] as AnyHandler, method)),
    );
  }
  for (const [path, methods] of byPath) {
    const allowed = [...methods.keys()]
      .flatMap((method) => (method === 'GET' ? [method, 'HEAD'] : method))
      .join(', ');
    const notAllowed = refusing(path, new Refusal('METHOD_NOT_ALLOWED', `This address takes ${allowed}.`));
    app.route(path.replace(/\{(\w+)\}/g, ':$1')).all((request, response) => {
      const chosen = methods.get(request.method === 'HEAD' ? 'GET' : request.method);
      return chosen ? chosen(request, response) : notAllowed(request, response.set('Allow', allowed));
    });
  }
  app.use('/v1', refusing('/v1/*', new Refusal('NOT_FOUND', 'There is no such route; /docs lists them.')));
}
