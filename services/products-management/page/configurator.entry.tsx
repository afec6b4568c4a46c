import { messageOf } from '@configurator/chassis/page/index.js';
import { render } from 'preact';
import { problemOf, SCRIPT_HOME } from './session/connection.js';
import { setCurrency } from './session/edits.js';
import { Session } from './session/session.js';
import type { State, View } from './session/state.js';
import styles from './styles/element.css?inline';
import { Configurator } from './view/configurator.js';

const TAG = 'product-configurator';
const SUBJECT = ['api', 'product', 'variant', 'configuration'];

const sheet = new CSSStyleSheet();
sheet.replaceSync(styles);

class ProductConfigurator extends HTMLElement {
  static readonly observedAttributes = [...SUBJECT, 'token', 'lang', 'currency', 'view', 'link'];

  private readonly frame = document.createElement('div');
  private readonly changed = new Set<string>();
  private session: Session | undefined;

  constructor() {
    super();
    const root = this.attachShadow({ mode: 'open' });
    root.adoptedStyleSheets = [sheet];
    this.frame.className = 'frame';
    root.append(this.frame);
  }

  connectedCallback(): void {
    // Later, so that attributes that are set together take effect together.
    queueMicrotask(() => this.followAttributes());
  }

  attributeChangedCallback(name: string, before: string | null, after: string | null): void {
    const { id, product } = this.session?.state.configuration ?? {};
    const isEcho = (name === 'configuration' && after === id) || (name === 'product' && after === product);
    if (before === after || isEcho) return;
    this.changed.add(name);
    this.connectedCallback();
  }

  private attribute(name: string): string | undefined {
    const value = this.getAttribute(name);
    return value === null || value === '' ? undefined : value;
  }

  private get view(): View {
    return this.attribute('view') === 'steps' ? 'steps' : 'free';
  }

  private get language(): string | undefined {
    try {
      return Intl.getCanonicalLocales(this.closest('[lang]')?.getAttribute('lang') ?? navigator.language)[0];
    } catch {
      // A shop's malformed tag, such as "en_US", should not take the configurator down.
      return undefined;
    }
  }

  private followAttributes(): void {
    if (!this.isConnected) return;
    const { session } = this;
    const changed = new Set(this.changed);
    this.changed.clear();
    // A start that failed may go through with the new attributes.
    const hasFailed = session?.state.failure && !session.state.configuration && changed.size > 0;
    if (!session || hasFailed || SUBJECT.some((name) => changed.has(name))) {
      this.open(this.attribute('configuration'));
      return;
    }
    if (changed.has('token') || changed.has('lang'))
      this.open(session.state.configuration?.id ?? this.attribute('configuration'));
    const currency = this.attribute('currency');
    if (this.session && changed.has('currency') && currency !== undefined)
      setCurrency(this.session, currency);
    this.session?.update(changed.has('view') ? { view: this.view } : {});
  }

  private open(configuration: string | undefined): void {
    const access = {
      api: this.attribute('api') ?? SCRIPT_HOME,
      token: this.attribute('token'),
      language: this.language,
    };
    const start = {
      configuration,
      product: this.attribute('product'),
      variant: this.attribute('variant'),
      currency: this.attribute('currency'),
      defaults: this.attribute('start') !== 'empty',
    };
    this.session = new Session(access, start, this.view, (session, before) => {
      // A late reply to a session that has been replaced goes nowhere.
      if (session !== this.session) return;
      render(
        <Configurator session={session} language={access.language} linkTemplate={this.attribute('link')} />,
        this.frame,
      );
      if (this.isConnected) this.announce(before, session.state);
    });
    this.session.open();
  }

  private announce(before: State, { configuration, failure, pending }: State): void {
    const emit = (name: string, detail: unknown): void => {
      this.dispatchEvent(
        new CustomEvent(`configurator-${name}`, {
          detail: structuredClone(detail),
          bubbles: true,
          composed: true,
        }),
      );
    };
    if (configuration && configuration !== before.configuration) {
      emit('change', configuration);
      if (
        configuration.status === 'confirmed' &&
        before.configuration?.status === 'draft' &&
        pending[0] === 'confirm'
      )
        emit('confirm', configuration);
    }
    if (failure && failure !== before.failure)
      emit('error', { message: messageOf(failure.error), problem: problemOf(failure.error) });
  }
}

if (!customElements.get(TAG)) customElements.define(TAG, ProductConfigurator);
