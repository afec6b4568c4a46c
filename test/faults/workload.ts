import { randomUUID } from 'node:crypto';
import { setTimeout as pause } from 'node:timers/promises';
import type { ServiceName } from '../../tooling/cli/src/stack/service.js';
import { eventually, type System } from '../support/index.js';
import { generation, PRODUCT } from './catalog.js';

const PATIENCE_MS = 90_000;
/** Older groups and products are deleted, so that a long run stays the same size. */
const KEPT = 40;

/** What the services acknowledged, and so must never lose. */
export class Ledger {
  generation = 0;
  /** Of `size:small`. */
  availability: object | undefined;
  readonly groups = new Map<string, 'created' | 'deleted'>();
  readonly revisions = new Set<number>();
  readonly products = new Map<string, 'created' | 'deleted'>();
  readonly confirmations = new Map<string, unknown>();
  answers = 0;
  /** Answers that showed half a revision. Any reply but a success or a 503 ends the run at once. */
  readonly wrongAnswers: string[] = [];
}

/** Admins, buyers and shoppers who use every replica, and try again as a careful client would. */
export class Workload {
  readonly ledger = new Ledger();
  private readonly rounds = new Map<string, number>();
  private readonly loops: Promise<void>[];
  private readonly turns = { options: 0, products: 0 };
  private failure: unknown;
  private isRunning = true;
  private isAbandoned = false;

  constructor(private readonly system: System) {
    this.loops = [
      this.repeat('generations', 150, (round) => this.importGeneration(round)),
      this.repeat('groups', 150, (round) => this.replaceGroup(round)),
      this.repeat('stock', 250, (round) => this.changeStock(round)),
      this.repeat('products', 500, (round) => this.replaceProduct(round)),
      this.repeat('buyer', 150, () => this.buy()),
      this.repeat('form', 30, () => this.readForm()),
      this.repeat('evaluate', 30, () => this.evaluate()),
    ];
  }

  /** Waits until each kind of user has finished another round. */
  async progress() {
    const before = new Map(this.rounds);
    const waiting = () => [...before].filter(([name, round]) => this.rounds.get(name) === round);
    await eventually(() => this.failure !== undefined || waiting().length === 0, {
      timeoutMs: 2 * PATIENCE_MS,
    });
    if (this.failure !== undefined) throw this.failure;
  }

  /** Every write in flight is seen through, so the ledger has no doubtful entry. */
  async stop() {
    this.isRunning = false;
    await Promise.all(this.loops);
    if (this.failure !== undefined) throw this.failure;
  }

  /** Stops without waiting for answers. */
  abandon() {
    this.isRunning = false;
    this.isAbandoned = true;
  }

  private async repeat(name: string, pauseMs: number, act: (round: number) => Promise<void>) {
    try {
      for (let round = 1; this.isRunning; round++) {
        this.rounds.set(name, round);
        await act(round);
        await pause(pauseMs);
      }
    } catch (error) {
      this.failure ??= error;
      this.abandon();
    }
  }

  /** Sends to one replica after another, under one Idempotency-Key, until one gives a final answer. */
  private async send(
    service: ServiceName,
    method: string,
    path: string,
    body?: unknown,
    allowed: number[] = [],
  ) {
    const headers: Record<string, string> = method === 'POST' ? { 'Idempotency-Key': randomUUID() } : {};
    const attempt = async () => {
      if (this.isAbandoned) return undefined;
      const replicas = this.system.replicas[service];
      const replica = replicas[this.turns[service]++ % replicas.length]!;
      const reply = await replica.request(method, path, {
        body,
        headers,
        signal: AbortSignal.timeout(3_000),
      });
      if (reply.status === 503) throw new Error(`${method} ${path} kept answering ${reply.text}`);
      return reply;
    };
    const reply = await eventually(attempt, { timeoutMs: PATIENCE_MS, intervalMs: 100 });
    if (reply === undefined) throw new Error('The workload was abandoned.');
    if (reply.status >= 300 && !allowed.includes(reply.status))
      throw new Error(`${method} ${path}: ${reply.text}`);
    if (service === 'options' && reply.status < 300)
      this.ledger.revisions.add(Number(reply.headers['catalog-revision']));
    return reply.body;
  }

  private async importGeneration(round: number) {
    await this.send('options', 'POST', '/v1/imports', generation(round));
    this.ledger.generation = round;
  }

  private async replaceGroup(round: number) {
    const [fresh, old] = [`g${round}`, `g${round - KEPT}`];
    await this.send('options', 'POST', '/v1/groups', {
      id: fresh,
      name: fresh,
      options: [{ id: 'o', name: 'O' }],
    });
    this.ledger.groups.set(fresh, 'created');
    if (round <= KEPT) return;
    // A try whose reply was lost may have deleted it.
    await this.send('options', 'DELETE', `/v1/groups/${old}`, undefined, [404]);
    this.ledger.groups.set(old, 'deleted');
  }

  private async changeStock(round: number) {
    const availability = { inStock: round % 2 === 0, leadTimeDays: round % 300 };
    await this.send('options', 'POST', '/v1/availability', { 'size:small': availability });
    this.ledger.availability = availability;
  }

  private async replaceProduct(round: number) {
    await this.send('products', 'PUT', `/v1/products/p${round}`, {
      name: 'Copy',
      offers: [{ group: 'size' }],
    });
    this.ledger.products.set(`p${round}`, 'created');
    if (round <= KEPT) return;
    await this.send('products', 'DELETE', `/v1/products/p${round - KEPT}`, undefined, [404]);
    this.ledger.products.set(`p${round - KEPT}`, 'deleted');
  }

  private async buy() {
    const { id } = await this.send('products', 'POST', '/v1/configurations', { product: 'box' });
    await this.send('products', 'POST', `/v1/configurations/${id}/select`, { option: 'size:large' });
    const confirmation = await this.send('products', 'POST', `/v1/configurations/${id}/confirm`, {
      expectedTotal: 1250,
    });
    this.ledger.confirmations.set(id, confirmation);
  }

  private async readForm() {
    const { groups } = await this.send('products', 'GET', `/v1/products/${PRODUCT}/form`);
    this.ledger.answers++;
    if (groups.length !== 2 || groups[0].name !== groups[1].name)
      this.ledger.wrongAnswers.push(`half a revision in a form: ${JSON.stringify(groups)}`);
  }

  private async evaluate() {
    const answer = await this.send('products', 'POST', `/v1/products/${PRODUCT}/evaluate`, {
      selections: [],
    });
    this.ledger.answers++;
    if (answer.options['left:a']?.state !== 'available')
      this.ledger.wrongAnswers.push(`half a revision in an evaluation: ${JSON.stringify(answer)}`);
  }
}
