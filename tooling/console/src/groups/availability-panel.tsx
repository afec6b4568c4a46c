import { optionReference } from '@configurator/catalog-files/parsing/references.js';
import { type Availability, LIMITS } from '@configurator/shared-kernel';
import type { VNode } from 'preact';
import { CheckField } from '../fields/choices.js';
import { INSTANT } from '../model/notations.js';
import { formatInstant } from '../model/words.js';
import { EditorForm, type Summary } from '../parts/editor-form.js';
import { InputField } from '../parts/input-field.js';
import { Loaded, Panel } from '../parts/panel.js';
import { useCatalog } from '../state/catalog.js';
import { versionOf } from '../state/documents.js';
import { useEditor, type Version } from '../state/editor.js';
import { checkOptionHarm } from '../state/harm.js';
import { useLive } from '../state/requests.js';
import { api } from '../state/session.js';

interface Owner {
  readonly group: string;
  readonly option: string;
}

function localTime(instant: string | undefined): string {
  return instant === undefined ? '' : INSTANT.write(instant);
}

const summary: Summary<Availability> = ({ inStock, leadTimeDays, from, until }) => ({
  inStock: ['In stock', inStock ? 'Yes' : 'No'],
  leadTimeDays: ['Lead time', String(leadTimeDays ?? '')],
  from: ['From', from ? formatInstant(from) : ''],
  until: ['Until', until ? formatInstant(until) : ''],
});

const DATES = [
  ['from', 'On sale from'],
  ['until', 'On sale until'],
] as const;

function AvailabilityForm({ owner, stored }: { owner: Owner; stored: Version<Availability> }): VNode {
  const id = optionReference(owner.group, owner.option);
  const editor = useEditor<Availability>({
    key: `availability ${id}`,
    title: `Availability of ${useCatalog().entry(id).name}`,
    stored,
    load: () => api().getAvailability(owner).then(versionOf),
    async save(body, ifMatch) {
      await checkOptionHarm(owner, { availability: body }, id);
      return versionOf(await api().putAvailability({ ...owner, body, ifMatch }));
    },
  });
  const { form, change } = editor;
  return (
    <EditorForm editor={editor} summary={summary}>
      <CheckField label="In stock" value={form.inStock} onChange={(inStock) => change({ inStock })} />
      <div class="columns">
        <InputField
          label="Lead time in days"
          type="number"
          min={0}
          max={LIMITS.leadTimeDays}
          value={String(form.leadTimeDays ?? '')}
          onInput={(days) => change({ leadTimeDays: days === '' ? undefined : Number(days) })}
        />
        {DATES.map(([field, label]) => (
          <InputField
            key={field}
            label={label}
            hint="In your own time zone."
            type="datetime-local"
            value={localTime(form[field])}
            onInput={(time) => change({ [field]: time === '' ? undefined : new Date(time).toISOString() })}
          />
        ))}
      </div>
    </EditorForm>
  );
}

export function AvailabilityPanel(owner: Owner): VNode {
  const stored = useLive(() => api().getAvailability(owner).then(versionOf), [owner.group, owner.option]);
  return (
    <Panel title="Availability">
      <Loaded from={stored}>{(version) => <AvailabilityForm owner={owner} stored={version} />}</Loaded>
    </Panel>
  );
}
