import { Field } from '@configurator/chassis/page/index.js';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { type Facet, type Filter, isSet } from './facets.js';
import { readEntry } from './number-entry.js';
import { useWords } from './scene.js';

interface FilterProps {
  readonly facet: Facet;
  readonly filter: Filter | undefined;
  readonly onChange: (filter: Filter) => void;
}

function TextFilter({ facet, filter, onChange }: FilterProps): VNode {
  const words = useWords();
  return (
    <Field label={facet.name}>
      {(control) => (
        <select
          {...control}
          value={filter?.text ?? ''}
          onChange={(event) => onChange({ text: event.currentTarget.value || undefined })}
        >
          <option value="">{words.text('filter.any')}</option>
          {facet.texts.map((text) => (
            <option key={text} value={text}>
              {text}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

function RangeFilter({ facet, filter, onChange }: FilterProps): VNode {
  const words = useWords();
  const [errors, setErrors] = useState<{ from?: string; to?: string }>({});
  const type = (end: 'from' | 'to', text: string): void => {
    const { value, error } = readEntry(text, words);
    setErrors({ ...errors, [end]: error });
    onChange({ ...filter, [end]: value });
  };
  return (
    <fieldset class="field">
      <legend>{facet.name}</legend>
      <div class="range">
        {(['from', 'to'] as const).map((end) => (
          <input
            key={end}
            inputMode="decimal"
            aria-label={`${facet.name} ${words.text(`filter.${end}`)}`}
            aria-invalid={errors[end] !== undefined}
            placeholder={words.text(`filter.${end}`)}
            onInput={(event) => type(end, event.currentTarget.value)}
          />
        ))}
      </div>
      <p class="field-error">{errors.from ?? errors.to}</p>
    </fieldset>
  );
}

export function Filters(props: {
  facets: readonly Facet[];
  filters: ReadonlyMap<string, Filter>;
  onChange: (filters: ReadonlyMap<string, Filter>) => void;
}): VNode {
  const { facets, filters, onChange } = props;
  const words = useWords();
  const count = [...filters.values()].filter(isSet).length;
  return (
    <details class="filters">
      <summary>
        {words.text('filter.label')} {count > 0 && <span class="badge accent">{words.number(count)}</span>}
      </summary>
      <div>
        {facets.map((facet) => {
          const Control = facet.texts.length > 0 ? TextFilter : RangeFilter;
          const change = (filter: Filter): void => onChange(new Map(filters).set(facet.id, filter));
          return <Control key={facet.id} facet={facet} filter={filters.get(facet.id)} onChange={change} />;
        })}
      </div>
    </details>
  );
}
