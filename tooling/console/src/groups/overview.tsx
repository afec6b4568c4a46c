import { Empty } from '@configurator/chassis/page/index.js';
import type { VNode } from 'preact';
import { RevisionRow } from '../changes/revision-list.js';
import { Capped } from '../parts/capped.js';
import { Heading } from '../parts/heading.js';
import { Loaded, Panel } from '../parts/panel.js';
import { addressOf, NEW } from '../state/address.js';
import { useCatalog } from '../state/catalog.js';
import { useLive } from '../state/requests.js';
import { api } from '../state/session.js';

function Contents(): VNode {
  const { groups, options, rules, revision } = useCatalog();
  const latest = useLive((signal) => api().listRevisions({ query: { limit: 5 }, signal }), []);
  const figures = { Groups: groups.length, Options: options.size, Rules: rules.length, Revision: revision };
  return (
    <>
      <dl class="figures">
        {Object.entries(figures).map(([term, figure]) => (
          <div key={term} class="card">
            <dt class="muted small">{term}</dt>
            <dd>{figure.toLocaleString('en')}</dd>
          </div>
        ))}
      </dl>
      <Panel title="Latest changes">
        <Loaded from={latest}>
          {({ body }) => (
            <Capped items={body.items} step={5} class="rows">
              {(entry) => <RevisionRow entry={entry} />}
            </Capped>
          )}
        </Loaded>
      </Panel>
    </>
  );
}

export function Overview(): VNode {
  const { groups } = useCatalog();
  return (
    <>
      <Heading title="Catalog">
        What shoppers can choose, and what goes with what. A saved change reaches every product at once.
      </Heading>
      {groups.length > 0 ? (
        <Contents />
      ) : (
        <div class="card">
          <Empty title="The catalog is empty">
            <p>Start with a group, such as “Colour”, or bring a catalog that you have.</p>
            <div class="row">
              <a class="button primary" href={addressOf(NEW)}>
                Create a group
              </a>
              <a class="button" href="#/import">
                Import a file
              </a>
            </div>
          </Empty>
        </div>
      )}
    </>
  );
}
