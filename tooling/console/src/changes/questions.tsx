import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { SelectField } from '../fields/choices.js';
import type { Asked } from '../model/answers.js';
import { InputField } from '../parts/input-field.js';
import { Panel } from '../parts/panel.js';
import { currencyEntries } from '../prices/currency-field.js';

const WORDS = new Map([
  ['#', 'Ignore it'],
  ['.', 'A point, as in 1,234.50'],
  [',', 'A comma, as in 1.234,50'],
  ['allow', 'The allowed combinations'],
  ['forbid', 'The forbidden combinations'],
]);

function labelOf({ setting, subject = '' }: Asked): string {
  return {
    map: `“${subject}” holds`,
    tables: `The table “${subject}” lists`,
    marks: `The mark “${subject}” means`,
    decimal: 'Before the decimals stands',
    currency: 'The prices are in',
    product: 'The id of the product',
    encoding: 'The text is encoded as',
  }[setting];
}

function AnswerField({
  asked,
  value,
  onChange,
}: {
  asked: Asked;
  value: string;
  onChange: (answer: string) => void;
}): VNode {
  const label = labelOf(asked);
  const currencies = asked.setting === 'currency' ? currencyEntries().map(({ id }) => id) : [];
  const choices = [...new Set([...(asked.choices ?? []), ...currencies])];
  if (asked.setting === 'product' || choices.length === 0)
    return (
      <InputField
        label={label}
        hint={choices.length > 0 ? `Such as ${choices.slice(0, 5).join(', ')}` : undefined}
        value={value}
        onInput={onChange}
      />
    );
  return (
    <SelectField
      label={label}
      choices={[['', 'Choose…'], ...choices.map((choice) => [choice, WORDS.get(choice) ?? choice] as const)]}
      value={value}
      onChange={onChange}
    />
  );
}

export function Questions(props: { asked: readonly Asked[]; onAnswer: (asked: Asked[]) => void }): VNode {
  const [given, setGiven] = useState<Record<string, string>>({});
  const submit = (event: Event): void => {
    event.preventDefault();
    props.onAnswer(props.asked.map((asked) => ({ ...asked, answer: given[asked.key]?.trim() || undefined })));
  };
  return (
    <Panel title="Questions about this file" hint="Answer those that apply, and leave the others.">
      <form class="stack" onSubmit={submit}>
        <div class="columns">
          {props.asked.map((asked) => (
            <AnswerField
              key={asked.key}
              asked={asked}
              value={given[asked.key] ?? ''}
              onChange={(answer) => setGiven({ ...given, [asked.key]: answer })}
            />
          ))}
        </div>
        <div>
          <button class="button">Read the file again</button>
        </div>
      </form>
    </Panel>
  );
}
