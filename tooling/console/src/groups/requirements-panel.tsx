import { optionReference } from '@configurator/catalog-files/parsing/references.js';
import type { Requirements } from '@configurator/contracts';
import { Fragment, type VNode } from 'preact';
import { excludersOf } from '../model/neighbourhood.js';
import { describeRequires } from '../model/words.js';
import { Capped } from '../parts/capped.js';
import { Chip } from '../parts/chips.js';
import { EditorForm, type Summary } from '../parts/editor-form.js';
import { Loaded, Panel } from '../parts/panel.js';
import { Picker } from '../parts/picker.js';
import { useCatalog } from '../state/catalog.js';
import { useEditor, type Version } from '../state/editor.js';
import { checkOptionHarm } from '../state/harm.js';
import { useLive } from '../state/requests.js';
import { api } from '../state/session.js';

interface ChoiceProps {
  readonly owner: string;
  readonly label: string;
  readonly joiner?: string;
  readonly value: string[];
  readonly onChange: (value: string[]) => void;
}

function OptionChoice({ owner, label, joiner, value, onChange }: ChoiceProps): VNode {
  const index = useCatalog();
  return (
    <div class="row" tabIndex={-1}>
      {value.map((id, position) => (
        <Fragment key={`${position} ${id}`}>
          {position > 0 && joiner && <span class="joiner">{joiner}</span>}
          <Chip id={id} onRemove={() => onChange(value.toSpliced(position, 1))} />
        </Fragment>
      ))}
      <Picker
        label={label}
        entries={() => index.optionEntries}
        without={[owner, ...value]}
        onPick={(id) => onChange([...value, id])}
      />
    </div>
  );
}

function Requires(props: {
  owner: string;
  value: Requirements['requires'];
  onChange: (value: Requirements['requires']) => void;
}): VNode {
  const { owner, value, onChange } = props;
  const write = (position: number, anyOf: string[]): void =>
    onChange(value.toSpliced(position, 1, ...(anyOf.length > 0 ? [{ ...value[position], anyOf }] : [])));
  return (
    <fieldset class="links" tabIndex={-1}>
      <legend>Requires</legend>
      <p class="muted small">Every line must hold, and one option of a line is enough.</p>
      {value.map(({ anyOf }, position) => (
        <div key={position} class="inset" role="group" aria-label={`Requirement ${position + 1}`}>
          <OptionChoice
            owner={owner}
            label="Add an alternative"
            joiner="or"
            value={anyOf}
            onChange={(ids) => write(position, ids)}
          />
        </div>
      ))}
      <OptionChoice
        owner={owner}
        label="Add a requirement"
        value={[]}
        onChange={(ids) => write(value.length, ids)}
      />
    </fieldset>
  );
}

interface Owner {
  readonly group: string;
  readonly option: string;
}

async function load(owner: Owner): Promise<Version<Requirements>> {
  const { body, etag } = await api().getRequirements(owner);
  return { form: body, etag };
}

function RequirementsForm({ owner, stored }: { owner: Owner; stored: Version<Requirements> }): VNode {
  const index = useCatalog();
  const id = optionReference(owner.group, owner.option);
  const editor = useEditor({
    key: `requirements ${id}`,
    title: `Requirements of ${index.entry(id).name}`,
    stored,
    load: () => load(owner),
    async save(form, ifMatch) {
      await checkOptionHarm(owner, form);
      const { body, etag } = await api().putRequirements({ ...owner, body: form, ifMatch });
      return { form: body, etag };
    },
  });
  const summary: Summary<Requirements> = ({ requires, excludes }) => ({
    requires: ['Requires', describeRequires(requires, (each) => index.fullName(each))],
    excludes: ['Excludes', excludes.map((each) => index.fullName(each)).join(', ')],
  });
  const excluders = excludersOf(index, id);
  return (
    <EditorForm editor={editor} summary={summary}>
      <Requires
        owner={id}
        value={editor.form.requires}
        onChange={(requires) => editor.change({ requires })}
      />
      <fieldset class="links" tabIndex={-1}>
        <legend>Excludes</legend>
        <p class="muted small">Never chosen together with this option.</p>
        <OptionChoice
          owner={id}
          label="Add an exclusion"
          value={editor.form.excludes}
          onChange={(excludes) => editor.change({ excludes })}
        />
        {excluders.length > 0 && (
          <>
            <p class="muted small">These exclude it from their side:</p>
            <Capped items={excluders} step={12} class="row">
              {(each) => <Chip id={each} />}
            </Capped>
          </>
        )}
      </fieldset>
    </EditorForm>
  );
}

export function RequirementsPanel(owner: Owner): VNode {
  const requirements = useLive(() => load(owner), [owner.group, owner.option]);
  return (
    <Panel title="Requirements">
      <Loaded from={requirements}>{(stored) => <RequirementsForm owner={owner} stored={stored} />}</Loaded>
    </Panel>
  );
}
