import { render } from 'preact';
import { type Access, problemOf, SCRIPT_HOME } from './session/connection.js';
import { setCurrency } from './session/edits.js';
import { goTo, open } from './session/opening.js';
import { type Report, reportOf } from './session/report.js';
import { Session } from './session/session.js';
import type { State, View } from './session/state.js';
import styles from './styles/element.css?inline';
import { Configurator } from './view/configurator.js';
import { failureText } from './view/failure.js';
import { directionOf } from './view/language.js';

const TAG = 'product-configurator';
const SUBJECT = ['api', 'product', 'variant', 'configuration', 'preview'];

const sheet = new CSSStyleSheet();
sheet.replaceSync(styles);

class ProductConfigurator extends HTMLElement {
  static readonly observedAttributes = [
    ...SUBJECT,
    'token',
    'lang',
    'at',
    'currency',
    'view',
    'link',
    'images',
    'confirm-label',
  ];

  private readonly frame = document.createElement('div');
  private readonly changed = new Set<string>();
  private session: Session | undefined;
  private privateToken: string | undefined;

  constructor() {
    super();
    const root = this.attachShadow({ mode: 'open' });
    root.adoptedStyleSheets = [sheet];
    this.frame.className = 'frame';
    root.append(this.frame);
    // A token that was set before this script had loaded hides the setter.
    if (Object.hasOwn(this, 'token')) {
      this.privateToken = this.token;
      Reflect.deleteProperty(this, 'token');
    }
  }

  /** Like the attribute, but kept out of the document. */
  get token(): string | undefined {
    return this.privateToken ?? this.attribute('token');
  }

  set token(token: string | undefined) {
    const before = this.token;
    this.privateToken = token;
    this.attributeChangedCallback('token', before ?? null, this.token ?? null);
  }

  get shown(): Report | undefined {
    const shown = this.session?.state.shown;
    return shown && reportOf(shown);
  }

  /** Reads the product again, from at least that catalog revision, and keeps the choices. */
  refresh(catalogRevision?: number): void {
    if (this.session?.desk) this.session.renew(this.access, catalogRevision);
    else if (this.session) this.open();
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

  private get view(): View | undefined {
    return (['free', 'steps'] as const).find((view) => view === this.attribute('view'));
  }

  private get access(): Access {
    // Shops write "de_DE" too.
    const tag = (this.closest('[lang]')?.getAttribute('lang') ?? navigator.language).replaceAll('_', '-');
    const language = /^[a-z\d-]+$/i.test(tag) ? tag : undefined;
    return {
      api: this.attribute('api') ?? SCRIPT_HOME,
      token: this.token,
      language,
      at: this.attribute('at'),
    };
  }

  private followAttributes(): void {
    if (!this.isConnected) return;
    const { session } = this;
    const changed = new Set(this.changed);
    this.changed.clear();
    // A start that has not gone through may do so with the new attributes.
    const isUnopened = !session?.desk && changed.size > 0;
    if (!session || isUnopened || SUBJECT.some((name) => changed.has(name))) {
      this.open();
      return;
    }
    if (['token', 'lang', 'at'].some((name) => changed.has(name))) session.renew(this.access);
    const currency = this.attribute('currency');
    if (changed.has('currency') && currency !== undefined) setCurrency(session, currency);
    if (changed.has('view')) goTo(session, { view: this.view });
    session.update({});
  }

  private open(): void {
    const start = {
      configuration: this.attribute('configuration'),
      product: this.attribute('product'),
      variant: this.attribute('variant'),
      currency: this.attribute('currency'),
      suggest: this.attribute('start') !== 'empty',
      preview: this.hasAttribute('preview'),
      isLinked: this.attribute('link') !== undefined,
    };
    this.session = new Session(this.access, start, this.view, (session, before) => {
      // A late reply to a session that has been replaced goes nowhere.
      if (session !== this.session) return;
      this.draw(session);
      if (this.isConnected) this.announce(before, session.state);
    });
    open(this.session);
  }

  private draw(session: Session): void {
    const look = {
      link: session.start.preview ? undefined : this.attribute('link'),
      images: this.attribute('images') ?? session.access.api,
      confirmLabel: this.attribute('confirm-label'),
    };
    this.frame.lang = session.state.words.language;
    this.frame.dir = directionOf(session.state.words);
    render(<Configurator session={session} look={look} />, this.frame);
  }

  private announce(before: State, { configuration, shown, failure, pending, words }: State): void {
    const emit = (name: string, detail: unknown): void => {
      const event = { detail: structuredClone(detail), bubbles: true, composed: true };
      this.dispatchEvent(new CustomEvent(`configurator-${name}`, event));
    };
    if (configuration && configuration !== before.configuration) {
      emit('change', configuration);
      const wasDraft = before.configuration?.status === 'draft';
      if (configuration.status === 'confirmed' && wasDraft && pending[0] === 'confirm')
        emit('confirm', configuration);
    }
    if (shown && shown !== before.shown) emit('view', reportOf(shown));
    if (failure && failure !== before.failure)
      emit('error', { message: failureText(failure.error, words), problem: problemOf(failure.error) });
  }
}

if (!customElements.get(TAG)) customElements.define(TAG, ProductConfigurator);
