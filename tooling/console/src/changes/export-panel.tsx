import { Snapshot } from '@configurator/catalog-files/importing/snapshot.js';
import type { WritableFormat } from '@configurator/catalog-files/parsing/formats.js';
import { Notice } from '@configurator/chassis/page/index.js';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Capped } from '../parts/capped.js';
import { DownloadButton } from '../parts/download.js';
import { Panel } from '../parts/panel.js';
import { reachableServices } from '../state/products.js';

function fileOf(bytes: Uint8Array, name: string): File {
  return new File([new Uint8Array(bytes)], name);
}

async function templateFile(): Promise<File> {
  const { template } = await import('./import-file.js');
  return fileOf(await template('xlsx'), 'template.xlsx');
}

export function ExportPanel(): VNode {
  const [lacking, setLacking] = useState<string[]>([]);
  const exported = async (format: WritableFormat): Promise<File> => {
    const [{ writeCatalog }, services] = await Promise.all([import('./import-file.js'), reachableServices()]);
    const { bytes, losses } = await writeCatalog(await new Snapshot(services).whole(), format);
    setLacking([
      ...(services.products
        ? []
        : ['Products and prices, as the console cannot reach the products service.']),
      ...losses.map(
        ({ what, ids }) => `${what}: ${ids.slice(0, 5).join(', ')}${ids.length > 5 ? ' and more' : ''}`,
      ),
    ]);
    return fileOf(bytes, `catalog.${format}`);
  };
  return (
    <Panel
      title="Export"
      hint="Edit a spreadsheet and import it again. For a backup, take JSON: it holds everything."
    >
      <div class="row">
        <DownloadButton label="Export for Excel" make={() => exported('xlsx')} />
        <DownloadButton label="Export as CSV" make={() => exported('csv')} />
        <DownloadButton label="Export as JSON" make={() => exported('json')} />
        <DownloadButton label="Get a template" make={templateFile} />
      </div>
      {lacking.length > 0 && (
        <Notice tone="warning">
          <strong>The file lacks:</strong>
          <Capped items={lacking} step={8} class="faults">
            {(line) => <>{line}</>}
          </Capped>
        </Notice>
      )}
    </Panel>
  );
}
