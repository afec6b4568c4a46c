import { randomBytes } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import {
  type CatalogFileInput,
  type ClientSettings,
  createOptionsClient,
  createProductsClient,
  type OptionsClient,
  type ProductsClient,
} from '@configurator/contracts/client';
import { type Db, MongoClient } from 'mongodb';
import { connect, type NatsConnection } from 'nats';
import { allFinished } from './errors.js';
import { loadCatalog } from './load-catalog.js';
import { freePort, retryOnTakenPort } from './ports.js';
import { type Servers, type ServersPlan, startServers } from './servers.js';
import { Service, type ServiceName, type Settings } from './service.js';

export interface SystemPlan {
  /** How many replicas, 0 included. The default is 1. */
  readonly options?: number;
  readonly products?: number;
  /** For both services. */
  readonly settings?: Settings;
  readonly optionsSettings?: Settings;
  readonly productsSettings?: Settings;
  /** Servers of its own, to stop or kill: `{ natsNodes: 1, mongoNodes: 3 }`. */
  readonly servers?: ServersPlan;
}

/** Real service processes for a test or a benchmark, with databases and subjects that nothing else uses. */
export class System {
  readonly namespace = `t${randomBytes(6).toString('hex')}`;
  readonly tokens = {
    admin: randomBytes(24).toString('hex'),
    checkout: randomBytes(24).toString('hex'),
    shopper: randomBytes(24).toString('hex'),
  };
  readonly replicas: Record<ServiceName, Service[]> = { options: [], products: [] };
  readonly mongo: MongoClient;
  private connection: Promise<NatsConnection> | undefined;

  constructor(
    readonly servers: Servers,
    private readonly plan: SystemPlan,
  ) {
    this.mongo = new MongoClient(servers.mongo.url);
  }

  get options(): Service {
    return this.first('options');
  }

  get products(): Service {
    return this.first('products');
  }

  /** With the admin token, on the first replica. */
  get optionsClient(): OptionsClient {
    return createOptionsClient(this.clientSettings(this.options));
  }

  /** With the admin token, on the first replica. */
  get productsClient(): ProductsClient {
    return createProductsClient(this.clientSettings(this.products));
  }

  /** With the checkout token, on the first replica. */
  get checkoutClient(): ProductsClient {
    return createProductsClient(this.clientSettings(this.products, this.tokens.checkout));
  }

  /** With the shopper token, on the first replica. */
  get shopperClient(): ProductsClient {
    return createProductsClient(this.clientSettings(this.products, this.tokens.shopper));
  }

  clientSettings(replica: Service, token = this.tokens.admin): ClientSettings {
    return { baseUrl: replica.url, token, retries: 30 };
  }

  database(service: ServiceName): Db {
    return this.mongo.db(`${this.namespace}-${service}`);
  }

  /** A connection of the test's own, closed when the system stops. */
  nats(): Promise<NatsConnection> {
    const servers = this.servers.nats.url.split(',');
    const { username: user, password: pass } = new URL(servers[0] ?? '');
    const credentials = user === '' ? {} : { user, pass };
    return (this.connection ??= connect({
      servers,
      ...credentials,
      maxReconnectAttempts: -1,
      reconnectTimeWait: 100,
    }));
  }

  settingsOf(service: ServiceName): Settings {
    return {
      MONGODB_URL: this.servers.mongo.url,
      MONGODB_DATABASE: this.database(service).databaseName,
      NATS_URL: this.servers.nats.url,
      NATS_NAMESPACE: this.namespace,
      ADMIN_TOKEN: this.tokens.admin,
      CHECKOUT_TOKEN: this.tokens.checkout,
      SHOPPER_TOKEN: this.tokens.shopper,
      RATE_LIMIT: 0,
      ...this.plan.settings,
      ...this.plan[`${service}Settings`],
    };
  }

  async addReplica(service: ServiceName, settings: Settings = {}): Promise<Service> {
    const replica = await retryOnTakenPort(async () => {
      const started = new Service(service, await freePort(), { ...this.settingsOf(service), ...settings });
      await started.start();
      return started;
    });
    // A 500 names only its request id, and the cause would go unseen.
    replica.on('line', (line) => {
      if (line.includes('"status":500')) process.stderr.write(`${line}\n`);
    });
    this.replicas[service].push(replica);
    return replica;
  }

  /** Imports a catalog, or the JSON file at a path, into the services that run. Gives its revision. */
  async load(catalog: CatalogFileInput | string): Promise<number> {
    const file =
      typeof catalog === 'string'
        ? (JSON.parse(await readFile(catalog, 'utf8')) as CatalogFileInput)
        : catalog;
    return loadCatalog(
      file,
      this.optionsClient,
      this.replicas.products.length > 0 ? this.productsClient : undefined,
    );
  }

  async stop(): Promise<void> {
    await Promise.all([...this.replicas.options, ...this.replicas.products].map((replica) => replica.kill()));
    try {
      await this.leaveSharedServers();
    } finally {
      await Promise.allSettled([this.mongo.close(), this.connection?.then((nats) => nats.close())]);
      await this.servers.stop();
    }
  }

  private first(service: ServiceName): Service {
    const [replica] = this.replicas[service];
    if (replica === undefined) throw new Error(`This system has no ${service} service.`);
    return replica;
  }

  private async leaveSharedServers(): Promise<void> {
    if (this.servers.mongo.nodes.length === 0) {
      // A killed service leaves its transaction open, and the drop would wait a minute for it.
      const options = { maxTimeMS: 2000 };
      await Promise.allSettled(
        [this.database('options'), this.database('products')].map((database) =>
          database.dropDatabase(options),
        ),
      );
    }
    if (this.servers.nats.nodes.length > 0) return;
    const { streams } = await (await this.nats()).jetstreamManager();
    for await (const name of streams.names())
      if (name.toLowerCase().includes(this.namespace)) await streams.delete(name);
  }
}

export async function startSystem(plan: SystemPlan = {}): Promise<System> {
  const system = new System(await startServers(plan.servers), plan);
  const starts = (['options', 'products'] as const).flatMap((service) =>
    Array.from({ length: plan[service] ?? 1 }, () => system.addReplica(service)),
  );
  try {
    await allFinished(starts);
  } catch (error) {
    await system.stop();
    throw error;
  }
  return system;
}
