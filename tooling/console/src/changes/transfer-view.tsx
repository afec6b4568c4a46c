import { Icon, Loading, Notice, useLatest } from '@configurator/chassis/page/index.js';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { readCatalogFile } from '../model/catalog-file.js';
import { Heading } from '../parts/heading.js';
import { Refusal } from '../parts/refusal.js';
import { api } from '../state/session.js';
import { ExportButton } from './export-button.js';
import { Rehearsal } from './rehearsal.js';

function FileImport({ file, prune }: { file: File; prune: boolean }): VNode | null {
  const { value, error } = useLatest(
    async () => readCatalogFile(file.name, new Uint8Array(await file.arrayBuffer())),
    [file],
  );
  if (error !== undefined) return <Refusal error={error} />;
  if (!value) return <Loading label={`Reading ${file.name}…`} />;
  return (
    <>
      {value.leftOut.length > 0 && (
        <Notice tone="accent">
          <p>
            <strong>
              The file’s {new Intl.ListFormat('en').format(value.leftOut)} are not imported here.
            </strong>{' '}
            They belong to the products service. <code>configurator import {file.name}</code> sends a file to
            both services.
          </p>
        </Notice>
      )}
      <Rehearsal
        key={prune}
        verb="Import"
        send={(dryRun, options) =>
          api().importCatalog({ body: value.catalog, query: { dryRun, prune }, ...options })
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
          <span class="muted small">
            JSON or YAML. For CSV, Excel and UVL files, use <code>configurator import</code>.
          </span>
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
