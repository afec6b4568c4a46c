import { Icon } from '@configurator/chassis/page/index.js';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { CheckField } from '../fields/choices.js';
import { Heading } from '../parts/heading.js';
import { ExportPanel } from './export-panel.js';
import { FileImport } from './file-import.js';

export function TransferView(): VNode {
  const [file, setFile] = useState<File>();
  const [choices, setChoices] = useState(0);
  const [prune, setPrune] = useState(false);
  const choose = ({ currentTarget: input }: { currentTarget: HTMLInputElement }): void => {
    setFile(input.files?.[0] ?? file);
    setChoices(choices + 1);
    // Otherwise the same file, once mended, could not be chosen again.
    input.value = '';
  };
  return (
    <div class="stack narrow">
      <Heading title="Import and export">
        A file creates or replaces the groups, rules, products and prices that it names. You see a preview
        first.
      </Heading>
      <div class="card stack">
        <label class="drop">
          <input type="file" aria-label="Catalog file" onChange={choose} />
          <Icon name="box" />
          <strong>{file?.name ?? 'Choose a catalog file, or drop it here'}</strong>
          <span class="muted small">Excel, CSV, JSON, YAML or UVL.</span>
        </label>
        <CheckField
          label="Also delete what the file lacks, of the kinds that it has"
          value={prune}
          onChange={setPrune}
        />
      </div>
      {file && <FileImport key={choices} file={file} prune={prune} />}
      <ExportPanel />
    </div>
  );
}
