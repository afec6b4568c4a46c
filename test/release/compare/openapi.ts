import { type Json, resolve } from './branches.js';
import { type Offer, shaped } from './offers.js';

/** Each may do all that those before it may. */
const SCOPES = ['shopper', 'checkout', 'admin'];

function scopesAdmitted(security: Json[] = []): string[] {
  return SCOPES.filter((_, rank) => {
    const held = SCOPES.slice(0, rank + 1);
    const isMet = (way: Json) =>
      (Object.values(way).flat() as string[]).every((scope) => held.includes(scope));
    return security.length === 0 || security.some(isMet);
  });
}

/** Parameters, headers and the body as the fields of one object, so that the rules for fields hold for them. */
function asObject(parts: { name: string; schema: Json; required?: boolean }[]): Json {
  return {
    type: 'object',
    properties: Object.fromEntries(parts.map(({ name, schema }) => [name, schema])),
    required: parts.filter(({ required }) => required).map(({ name }) => name),
  };
}

function bodies(content: Json = {}, required = true) {
  return Object.entries<Json>(content).map(([type, { schema }]) => ({
    name: type === 'application/json' ? 'body' : `body(${type})`,
    schema,
    required,
  }));
}

function requestOf({ parameters = [], requestBody }: Json, document: Json): Json {
  const named = parameters
    .map((parameter: Json) => resolve(parameter, document))
    .map((parameter: Json) => ({ ...parameter, name: `${parameter.in}.${parameter.name}` }));
  const { content, required = false } = resolve(requestBody, document);
  return asObject([...named, ...bodies(content, required)]);
}

function replyOffers(name: string, { headers = {}, content, description }: Json, document: Json): Offer[] {
  const named = Object.entries(headers).map(([header, about]) => ({
    ...resolve(about, document),
    name: `header.${header}`,
  }));
  // The description of a refusal lists its codes.
  const codes: string[] = description.match(/\b[A-Z]+(_[A-Z]+)+\b/g) ?? [];
  return [
    shaped(`${name} reply`, 'reply', asObject([...named, ...bodies(content)]), document),
    ...codes.map((code) => ({ name: `${name} ${code}` })),
  ];
}

export function routeOffers(service: string, document: Json): Offer[] {
  return Object.entries<Json>(document.paths).flatMap(([path, methods]) =>
    Object.entries<Json>(methods).flatMap(([method, operation]) => {
      const route = `${service} ${method.toUpperCase()} ${path}`;
      return [
        { name: `${route} as ${operation.operationId}` },
        ...scopesAdmitted(operation.security).map((scope) => ({ name: `${route} for the scope ${scope}` })),
        shaped(`${route} request`, 'request', requestOf(operation, document), document),
        ...Object.entries(operation.responses).flatMap(([status, response]) =>
          replyOffers(`${route} ${status}`, resolve(response, document), document),
        ),
      ];
    }),
  );
}
