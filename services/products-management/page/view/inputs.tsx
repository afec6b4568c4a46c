import { Field } from '@configurator/chassis/page/index.js';
import type { VNode } from 'preact';
import { setInput } from '../session/edits.js';
import type { Input } from '../session/menu.js';
import { costOf, errorOf, type InputProps, labelOf, useEntry } from './input-entry.js';
import { type Scene, useWords } from './scene.js';
import { TypedInput } from './typed-input.js';

function ListInput({ scene, input }: InputProps<'list'>): VNode {
  const words = useWords();
  const [ids, setIds] = useEntry(scene, input, (value = []) => [value].flat().map(String));
  const error = errorOf(scene, input);
  const hint = [input.description, costOf(scene, input, words)].filter(Boolean).join(' · ');
  const save = (next: string[]): void => {
    setIds(next);
    setInput(scene.session, input.id, input.multiple ? next : next[0]);
  };
  if (!input.multiple)
    return (
      <Field label={labelOf(input, words)} hint={hint} error={error}>
        {(control) => (
          <select
            {...control}
            value={ids[0] ?? ''}
            onChange={(event) => save([event.currentTarget.value].filter(Boolean))}
          >
            <option value="">{words.text(input.required ? 'field.choose' : 'field.none')}</option>
            {input.values.map(({ id, name }) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
          </select>
        )}
      </Field>
    );
  // A value that the list has lost has no box to untick.
  const toggled = (id: string): string[] =>
    input.values.map((value) => value.id).filter((each) => ids.includes(each) !== (each === id));
  return (
    <fieldset class="field">
      <legend>{labelOf(input, words)}</legend>
      {input.values.map(({ id, name }) => (
        <label key={id} class="check">
          <input type="checkbox" checked={ids.includes(id)} onChange={() => save(toggled(id))} /> {name}
        </label>
      ))}
      <p class={error ? 'field-error' : 'muted small'}>{error ?? hint}</p>
    </fieldset>
  );
}

export function Inputs({ scene, inputs }: { scene: Scene; inputs: readonly Input[] }): VNode {
  return (
    <div class="inputs">
      {inputs.map((input) =>
        input.kind === 'list' ? (
          <ListInput key={input.id} scene={scene} input={input} />
        ) : (
          <TypedInput key={input.id} scene={scene} input={input} />
        ),
      )}
    </div>
  );
}
