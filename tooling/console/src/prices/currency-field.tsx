import type { VNode } from 'preact';
import { SelectField } from '../fields/choices.js';
import type { Entry } from '../model/search.js';

export function currencyEntries(): Entry[] {
  const names = new Intl.DisplayNames('en', { type: 'currency' });
  return Intl.supportedValuesOf('currency').map((id) => ({ id, name: id, detail: names.of(id) ?? '' }));
}

export function CurrencyField(props: {
  label: string;
  value: string;
  onChange: (code: string) => void;
}): VNode {
  return (
    <SelectField {...props} choices={currencyEntries().map(({ id, detail }) => [id, `${id} · ${detail}`])} />
  );
}
