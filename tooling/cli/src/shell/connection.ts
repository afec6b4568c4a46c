import { Failure, NO_REPLY } from '@configurator/catalog-files/importing/failure.js';
import {
  type ClientSettings,
  createOptionsClient,
  createProductsClient,
  type OptionsClient,
  type ProductsClient,
} from '@configurator/contracts/client';
import { type Command, Option } from 'commander';
import { readStackState, setting } from '../stack/stack-state.js';
import { misuse } from './failure.js';

export interface ConnectionFlags {
  readonly optionsUrl?: string;
  readonly productsUrl?: string;
  readonly token?: string;
  readonly language?: string;
}

/** A client is made on first use, so that a command needs only the services that it talks to. */
export interface Services {
  readonly options: OptionsClient;
  readonly products: ProductsClient;
}

type Name = keyof Services;

const NEVER_SENT = /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|UND_ERR_CONNECT_TIMEOUT)$|CERT|bad port/;

export function withDataFolder(command: Command): Command {
  return command
    .addOption(new Option('--data-dir <folder>', "the local stack's data (default: .data)").env('DATA_DIR'))
    .on('option:data-dir', (folder: string) => (process.env.DATA_DIR = folder));
}

export function withConnection(command: Command): Command {
  return withDataFolder(
    command
      .optionsGroup('Connection (by default, the local stack):')
      .addOption(new Option('--options-url <url>', 'the options service').env('OPTIONS_URL'))
      .addOption(new Option('--products-url <url>', 'the products service').env('PRODUCTS_URL'))
      .addOption(new Option('--token <token>', 'a bearer token').env('ADMIN_TOKEN')),
  );
}

function addressOf(name: Name, flags: ConnectionFlags): string {
  const given = (service: Name): string | undefined =>
    flags[`${service}Url`]?.replace(/\/+$/, '') || undefined;
  const url = given(name);
  if (url !== undefined) {
    if (/^https?:\/\/[^@]+$/.test(url) && URL.canParse(url)) return url;
    throw misuse(`--${name}-url must be an address such as https://${name}.example.com, without a password.`);
  }
  const stack = readStackState();
  const other = name === 'options' ? 'products' : 'options';
  // Half of an import must never go to another installation than the rest.
  if (given(other) !== undefined && given(other) !== stack?.[`${other}Url`])
    throw misuse(`This needs the ${name} service too. Give --${name}-url, or set ${name.toUpperCase()}_URL.`);
  if (stack) return stack[`${name}Url`];
  throw new Failure(
    'unavailable',
    'UNREACHABLE',
    'No local stack has run in this folder. Run "configurator start", or give --options-url, --products-url and --token.',
  );
}

function tokenFor(name: Name, address: string, flags: ConnectionFlags): string {
  const own = (): string | undefined => {
    const stack = readStackState();
    return stack?.[`${name}Url`] === address ? stack.adminToken : undefined;
  };
  const token = flags.token?.trim() || (own() ?? setting('CHECKOUT_TOKEN'));
  if (!token) throw misuse(`There is no token for ${address}. Set ADMIN_TOKEN, or give --token.`);
  if (/[^ -~]/.test(token)) throw misuse('The token has characters that no token can have.');
  return token;
}

/** Tells a request that never left from one whose reply was lost, which may have taken effect. */
function fetchFrom(name: Name, address: string): typeof fetch {
  return async (url, request) => {
    try {
      const response = await fetch(url, request);
      const body = await response.arrayBuffer();
      if (body.byteLength === 0 || response.headers.get('Content-Type')?.includes('json'))
        return new Response(body.byteLength === 0 ? null : body, response);
      throw new Error(`something else answered, with status ${response.status}`);
    } catch (error) {
      const { code, message } = ((error as Error).cause ?? error) as NodeJS.ErrnoException;
      const reason = code ?? message;
      const advice = `The ${name} service does not answer at ${address} (${reason}). Is it running?`;
      throw new Failure('unavailable', NEVER_SENT.test(reason) ? 'UNREACHABLE' : NO_REPLY, advice);
    }
  };
}

export function connect(flags: ConnectionFlags): Services {
  const settings = (name: Name): ClientSettings => {
    const baseUrl = addressOf(name, flags);
    const token = tokenFor(name, baseUrl, flags);
    return { baseUrl, token, language: flags.language, retries: 10, fetch: fetchFrom(name, baseUrl) };
  };
  let options: OptionsClient | undefined;
  let products: ProductsClient | undefined;
  return {
    get options() {
      return (options ??= createOptionsClient(settings('options')));
    },
    get products() {
      return (products ??= createProductsClient(settings('products')));
    },
  };
}
