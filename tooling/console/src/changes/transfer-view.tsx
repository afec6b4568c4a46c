import { remarkText } from '@configurator/catalog-files/parsing/faults.js';
import { Icon, Loading, Notice, useLatest } from '@configurator/chassis/page/index.js';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Capped } from '../parts/capped.js';
import { Heading } from '../parts/heading.js';
import { Refusal } from '../parts/refusal.js';
import { api } from '../state/session.js';
import { ExportButton } from './export-button.js';
import type { FileNotes } from './import-file.js';
import { Rehearsal } from './rehearsal.js';

function Notes({ name, leftOut, warnings }: FileNotes & { name: string }): VNode {
  return (
    <>
      {leftOut.length > 0 && (
        <Notice tone="accent">
          <p>
            <strong>The file’s {new Intl.ListFormat('en').format(leftOut)} are not imported here.</strong>{' '}
            They belong to the products service. <code>configurator import {name}</code> sends a file to both
            services.
          </p>
        </Notice>
      )}
      {warnings.length > 0 && (
        <Notice tone="warning">
          <Capped items={warnings} step={8} class="faults">
            {(warning) => <>{remarkText(warning)}</>}
          </Capped>
        </Notice>
      )}
    </>
  );
}

function FileImport({ file, prune }: { file: File; prune: boolean }): VNode {
  const [notes, setNotes] = useState<FileNotes & { file: File }>();
  const { value, error } = useLatest(
    () => Promise.all([import('./import-file.js'), file.arrayBuffer()]),
    [file],
  );
  if (error !== undefined) return <Refusal error={error} />;
  if (!value) return <Loading label={`Reading ${file.name}…`} />;
  const [{ importFile }, contents] = value;
  const source = { name: file.name, bytes: new Uint8Array(contents) };
  const onRead = (read: FileNotes): void => setNotes({ ...read, file });
  return (
    <>
      {notes?.file === file && <Notes name={file.name} {...notes} />}
      <Rehearsal
        key={prune}
        verb="Import"
        send={(dryRun, options) =>
          importFile({ options: api() }, source, { dryRun, prune, ...options }, onRead)
        }
      />
    </>
  );
}

export function TransferView(): VNode {
  const [file, setFile] = useState<File>();
  const [prune, setPrune] = useState(false);
  const choose = ({ currentTarget: input }: { currentTarget: HTMLInputElement }): void => {
    setFile(input.files?.[0] ?? file);
    // Otherwise the same file, once mended, could not be chosen again.
    input.value = '';
  };
  return (
    <div class="stack narrow">
      <Heading title="Import and export" actions={<ExportButton label="Export as JSON" />}>
        A file creates or replaces the groups and rules that it names. You see a preview first.
      </Heading>
      <div class="card stack">
        <label class="drop">
          <input type="file" aria-label="Catalog file" onChange={choose} />
          <Icon name="box" />
          <strong>{file?.name ?? 'Choose a catalog file, or drop it here'}</strong>
          <span class="muted small">Excel, CSV, JSON, YAML or UVL.</span>
        </label>
        <label class="check">
          <input
            type="checkbox"
            checked={prune}
            onChange={(event) => setPrune(event.currentTarget.checked)}
          />
          Also delete the groups and rules that the file lacks
        </label>
      </div>
      {file && <FileImport file={file} prune={prune} />}
    </div>
  );
}
