import { Icon } from '@configurator/chassis/page/index.js';
import type { VNode } from 'preact';
import { Bill } from './bill.js';
import { contentsOf } from './contents.js';
import { type Scene, useWords } from './scene.js';

export function PrintButton(): VNode {
  return (
    <button type="button" class="button quiet small" onClick={() => print()}>
      <Icon name="print" /> {useWords().text('action.print')}
    </button>
  );
}

/** On paper it is a quote. */
export function Review({ shown }: Scene): VNode {
  const words = useWords();
  const { sku } = shown.whole;
  const today = new Intl.DateTimeFormat(words.wordLocale, { dateStyle: 'long' });
  return (
    <section class="card review" aria-label={words.text('bill.title')}>
      <header class="row spread">
        <h3>{words.text('bill.title')}</h3>
        <PrintButton />
        <p class="printed muted">{words.text('bill.quote', { day: today.format() })}</p>
      </header>
      <Bill contents={contentsOf(shown, words)} />
      {sku !== undefined && <p class="muted small">{words.text('bill.model', { sku })}</p>}
    </section>
  );
}
