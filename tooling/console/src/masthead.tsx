import { Icon, Notice } from '@configurator/chassis/page/index.js';
import type { VNode } from 'preact';
import { address, isSamePage } from './state/address.js';
import { unsavedForms, dropUnsaved } from './state/unsaved.js';
import { signOut } from './state/session.js';
import { useStore } from './state/store.js';

const SECTIONS = [
  ['home', 'Home'],
  ['products', 'Products'],
  ['groups', 'Groups'],
  ['rules', 'Rules'],
  ['dependencies', 'Dependencies'],
  ['stock', 'Stock'],
  ['orders', 'Orders'],
  ['import', 'Import'],
  ['history', 'History'],
] as const;

export function Masthead({ section }: { section: string }): VNode {
  return (
    <header class="masthead">
      <a class="brand" href="#/">
        <Icon name="sliders" /> Catalog console
      </a>
      <nav aria-label="Sections">
        {SECTIONS.map(([id, name]) => (
          <a key={id} href={`#/${id}`} aria-current={id === section ? 'page' : undefined}>
            {name}
          </a>
        ))}
      </nav>
      <button type="button" class="button quiet small" onClick={() => signOut()}>
        Sign out
      </button>
    </header>
  );
}

/** Points to the edits that were left behind in other views. */
export function UnsavedChanges(): VNode | null {
  const here = useStore(address);
  const elsewhere = [...useStore(unsavedForms).values()].filter(
    (unsaved) => !isSamePage(unsaved.address, here),
  );
  if (elsewhere.length === 0) return null;
  return (
    <Notice tone="warning">
      <div class="row">
        Not saved yet:
        {elsewhere.map((unsaved) => (
          <a key={unsaved.address + unsaved.title} href={unsaved.address}>
            {unsaved.title}
          </a>
        ))}
        <button
          type="button"
          class="button small"
          onClick={() => dropUnsaved((unsaved) => !isSamePage(unsaved.address, here))}
        >
          Discard all
        </button>
      </div>
    </Notice>
  );
}
