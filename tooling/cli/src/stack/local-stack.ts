import { randomBytes } from 'node:crypto';
import {
  createOptionsClient,
  createProductsClient,
  type OptionsClient,
  type ProductsClient,
} from '@configurator/contracts/client';
import { allFinished, messageOf, StackError } from './errors.js';
import { freePort, isPortFree, LOOPBACK } from './ports.js';
import { type Servers, startServers } from './servers.js';
import { Service, type ServiceName, type Settings } from './service.js';
import { dataFolder, readStackState, setting, type StackState, writeStackState } from './stack-state.js';
import { Supervisor } from './supervisor.js';
import { welcome } from './welcome.js';

interface Clients {
  readonly options: OptionsClient;
  readonly products: ProductsClient;
}

export interface LocalStackPlan {
  readonly loadExamples: (clients: Clients) => Promise<void>;
}

async function portFrom(name: string, fallback: number): Promise<number> {
  const text = setting(name) ?? String(fallback);
  if (!/^\d+$/.test(text) || Number(text) > 65_535)
    throw new StackError(`${name} must be a port from 1 to 65535, or 0 for any free one. It is "${text}".`);
  if (Number(text) === 0) return freePort();
  if (await isPortFree(Number(text))) return Number(text);
  throw new StackError(
    `Port ${text} is already in use. Stop what is using it, or set ${name} to another port.`,
  );
}

async function choosePorts(): Promise<Record<ServiceName, number>> {
  const ports = {
    options: await portFrom('OPTIONS_PORT', 4001),
    products: await portFrom('PRODUCTS_PORT', 4002),
  };
  if (ports.options === ports.products) throw new StackError('OPTIONS_PORT and PRODUCTS_PORT must differ.');
  return ports;
}

function stateOfThisRun(ports: Record<ServiceName, number>, { mongo, nats }: Servers): StackState {
  const last = readStackState();
  return {
    format: 1,
    adminToken: setting('ADMIN_TOKEN') ?? last?.adminToken ?? randomBytes(16).toString('hex'),
    checkoutToken: setting('CHECKOUT_TOKEN') ?? last?.checkoutToken ?? randomBytes(16).toString('hex'),
    shopperToken: setting('SHOPPER_TOKEN') ?? last?.shopperToken ?? randomBytes(16).toString('hex'),
    optionsUrl: `http://${LOOPBACK}:${ports.options}`,
    productsUrl: `http://${LOOPBACK}:${ports.products}`,
    mongodbUrl: mongo.nodes.length > 0 ? mongo.url : undefined,
    natsUrl: nats.nodes.length > 0 ? nats.url : undefined,
    examples: last?.examples ?? 'undecided',
  };
}

function serviceSettings(state: StackState, servers: Servers): Settings {
  return {
    ...process.env,
    HOST: LOOPBACK,
    RATE_LIMIT: setting('RATE_LIMIT') ?? 0,
    MONGODB_URL: servers.mongo.url,
    // Each service then takes its own.
    MONGODB_DATABASE: undefined,
    NATS_URL: servers.nats.url,
    ADMIN_TOKEN: state.adminToken,
    CHECKOUT_TOKEN: state.checkoutToken,
    SHOPPER_TOKEN: state.shopperToken,
    PAGE_TOKEN: state.shopperToken,
    PRODUCTS_PAGE_URL: state.productsUrl,
    // The console calls the products service, under either name of this machine.
    CORS_ORIGINS: [
      state.optionsUrl,
      state.optionsUrl.replace(LOOPBACK, 'localhost'),
      setting('CORS_ORIGINS') ?? [],
    ]
      .flat()
      .join(),
  };
}

async function loadExamplesOnce(state: StackState, clients: Clients, plan: LocalStackPlan): Promise<void> {
  if (state.examples === 'settled') return;
  // MONGODB_URL may lead a new data folder to a catalog that is in use.
  const isNew =
    state.examples === 'loading' || (await clients.options.listRevisions()).body.items.length === 0;
  if (isNew && setting('EXAMPLES') !== '0') {
    writeStackState({ ...state, examples: 'loading' });
    await plan.loadExamples(clients);
  }
  writeStackState({ ...state, examples: 'settled' });
}

/** A service waits for its servers for ever, so the wait gets a voice. */
function echoWarnings(service: Service): () => void {
  const seen = new Set<string>();
  const echo = (line: string): void => {
    const message = /^\{"level":[456]0,.*"msg":"(.*)"\}$/.exec(line)?.[1];
    if (message === undefined || seen.has(message)) return;
    seen.add(message);
    console.error(`${service.name}: ${line}`);
  };
  const timer = setTimeout(() => service.on('line', echo).lines.forEach(echo), 8_000);
  return () => {
    clearTimeout(timer);
    service.off('line', echo);
  };
}

async function startLocalStack(supervisor: Supervisor, plan: LocalStackPlan): Promise<void> {
  await supervisor.claim();
  const ports = await choosePorts();
  const servers = await startServers({
    folder: dataFolder(),
    observe: supervisor.observe,
    report: console.log,
  });
  console.log(`MongoDB: ${servers.mongo.description}\nNATS:    ${servers.nats.description}`);
  const state = stateOfThisRun(ports, servers);

  const services = (['options', 'products'] as const).map(
    (name) => new Service(name, ports[name], serviceSettings(state, servers)),
  );
  services.forEach(supervisor.observe);
  const silencers = services.map(echoWarnings);
  await allFinished(services.map((service) => service.start()));
  await allFinished(services.map((service) => service.ready()));
  for (const silence of silencers) silence();
  writeStackState(state);

  const clients = {
    options: createOptionsClient({ baseUrl: state.optionsUrl, token: state.adminToken, retries: 30 }),
    products: createProductsClient({ baseUrl: state.productsUrl, token: state.adminToken, retries: 30 }),
  };
  await loadExamplesOnce(state, clients, plan);
  const { items } = (await clients.products.listProducts()).body;
  console.log(
    welcome(
      state,
      items.map(({ id }) => id),
      dataFolder(),
    ),
  );
}

function askedToStop(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => resolve());
    // npm hands a signal to a shell, which may die without passing it on.
    const parent = process.ppid;
    if (setting('npm_command'))
      setInterval(() => {
        if (process.ppid !== parent) resolve();
      }, 250).unref();
  });
}

/** Runs the servers and both services until a signal or a failure, then stops them and ends this process. */
export async function runLocalStack(plan: LocalStackPlan): Promise<never> {
  let supervisor: Supervisor | undefined;
  try {
    supervisor = new Supervisor(dataFolder());
    const { failure } = supervisor;
    await Promise.race([askedToStop(), failure, startLocalStack(supervisor, plan).then(() => failure)]);
  } catch (error) {
    console.error(messageOf(error));
    process.exitCode = 1;
  }
  await supervisor?.stop();
  return process.exit();
}
