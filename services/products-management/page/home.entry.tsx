import { Empty, Icon, Loading, useFragment, useLatest } from '@configurator/chassis/page/index.js';
import { render, type VNode } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { LanguagePicker } from './home/language-picker.js';
import { homeLink } from './home/links.js';
import { ProductList } from './home/product-list.js';
import { ProductPage } from './home/product-page.js';
import { readPageSettings, SCRIPT_HOME, wordsFor } from './session/connection.js';
import { FailedStart } from './view/failure.js';
import { directionOf } from './view/language.js';
import { useWords, Words } from './view/scene.js';

function Content({ token, address }: { token: string | undefined; address: URLSearchParams }): VNode {
  const words = useWords();
  if (token === undefined)
    return (
      <Empty title={words.text('home.off')} icon="sliders">
        <p>{words.text('home.offAdvice')}</p>
      </Empty>
    );
  return address.has('product') || address.has('configuration') ? (
    <ProductPage token={token} address={address} />
  ) : (
    <ProductList token={token} address={address} />
  );
}

function Page(): VNode {
  const address = new URLSearchParams(useFragment());
  const { value: settings, error, reload } = useLatest(() => readPageSettings(SCRIPT_HOME), []);
  const language = address.get('lang') ?? navigator.language;
  const words = useMemo(() => wordsFor(language, settings), [language, settings]);
  useEffect(() => {
    document.title = words.text('home.brand');
    document.documentElement.lang = words.language;
    document.documentElement.dir = directionOf(words);
  }, [words]);
  return (
    <Words.Provider value={words}>
      <header class="masthead">
        <a class="brand" href={homeLink(address)}>
          <Icon name="sliders" /> <span>{words.text('home.brand')}</span>
        </a>
        <nav class="row">
          <a class="button quiet small" href={homeLink(address)}>
            {words.text('home.all')}
          </a>
          <a class="button quiet small reference" href="docs">
            {words.text('home.api')}
          </a>
          <LanguagePicker address={address} added={Object.keys(settings?.messages ?? {})} />
        </nav>
      </header>
      <main>
        {error ? <FailedStart error={error} retry={reload} /> : null}
        {!error && !settings && <Loading label={words.text('state.loading')} />}
        {settings && <Content token={settings.token} address={address} />}
      </main>
    </Words.Provider>
  );
}

render(<Page />, document.body);
