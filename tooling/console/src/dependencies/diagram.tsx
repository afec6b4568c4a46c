import { optionReference } from '@configurator/catalog-files/parsing/references.js';
import type { VNode } from 'preact';
import type { Link, Neighbourhood } from '../model/neighbourhood.js';
import { useCap } from '../parts/capped.js';
import { addressOf, ruleAddress } from '../state/address.js';
import { useCatalog } from '../state/catalog.js';

const NODES_AT_FIRST = 8;

const LEGEND = {
  requires: 'Requires',
  either: 'Requires one of',
  excludes: 'Excludes',
  rule: 'Named by a rule',
};

function Node({ id, ties, chosen }: { id: string; ties?: readonly Link[]; chosen?: boolean }): VNode {
  const index = useCatalog();
  const rule = ties?.[0]?.tie === 'rule' ? index.rule(id) : undefined;
  const { name, detail } = rule ?? index.entry(id);
  const inWords = ties?.map(({ tie, inner }) => `${LEGEND[tie]}: ${index.entry(inner).name}`).join('; ');
  return (
    <li class={`node ${rule ? 'rule' : ''} ${chosen ? 'chosen' : ''}`}>
      <a
        href={rule ? ruleAddress(id) : addressOf(id, chosen ? 'groups' : 'dependencies')}
        title={`${name}\n${detail}`}
      >
        <span>{name}</span> <span class="muted">{detail}</span> <span class="visually-hidden">{inWords}</span>
      </a>
    </li>
  );
}

interface EdgesProps {
  readonly links: readonly Link[];
  readonly outer: readonly string[];
  readonly inner: readonly string[];
  readonly rows: number;
  readonly side: 'left' | 'right';
}

/** Nodes are all one unit high and their columns centred, so an edge needs no measuring. */
function Edges({ links, outer, inner, rows, side }: EdgesProps): VNode {
  const height = (column: readonly string[], id: string): number =>
    (rows - column.length) / 2 + column.indexOf(id) + 0.5;
  return (
    <div class="edges">
      <svg viewBox={`0 0 1 ${rows}`} preserveAspectRatio="none" aria-hidden="true">
        {links.map((link) => {
          const heights = [height(outer, link.outer), height(inner, link.inner)];
          const [from = 0, to = 0] = side === 'left' ? heights : heights.toReversed();
          const path = `M0 ${from}C.5 ${from} .5 ${to} 1 ${to}`;
          return <path key={path + link.tie} class={`tie ${link.tie}`} d={path} />;
        })}
      </svg>
    </div>
  );
}

function useSide(links: readonly Link[]): { nodes: string[]; links: Link[]; more: VNode | null } {
  // Options get the first places, or a busy group would show only rules.
  const ranked = links.toSorted((one, other) => Number(one.tie === 'rule') - Number(other.tie === 'rule'));
  const all = [...new Set(ranked.map(({ outer }) => outer))];
  const { limit, more } = useCap(all.length, NODES_AT_FIRST);
  const shown = new Set(all.slice(0, limit));
  const kept = links.filter(({ outer }) => shown.has(outer));
  return { nodes: [...new Set(kept.map(({ outer }) => outer))], links: kept, more };
}

function Column(props: { label: string; nodes: string[]; links: Link[]; partial: boolean }): VNode {
  const { label, nodes, links, partial } = props;
  return (
    <ul class="plain-list" aria-label={label}>
      {nodes.map((id) => (
        <Node key={id} id={id} ties={links.filter(({ outer }) => outer === id)} />
      ))}
      {nodes.length === 0 && <li class="node none muted">{partial ? 'Nothing so far' : 'Nothing'}</li>}
    </ul>
  );
}

export function Diagram({ centre, incoming, outgoing }: Neighbourhood & { centre: string }): VNode {
  const tied = new Set([...incoming, ...outgoing].map(({ inner }) => inner));
  const options = (useCatalog().group(centre)?.options ?? [])
    .map(({ id }) => optionReference(centre, id))
    .filter((id) => tied.has(id));
  const middle = useCap(options.length, NODES_AT_FIRST);
  const inner = [centre, ...options.slice(0, middle.limit)];
  const reachesMiddle = (link: Link): boolean => inner.includes(link.inner);
  const [left, right] = [useSide(incoming.filter(reachesMiddle)), useSide(outgoing.filter(reachesMiddle))];
  const rows = Math.max(left.nodes.length, inner.length, right.nodes.length);
  return (
    <figure class="stack">
      <div class="diagram">
        <h2 class="left">Needed by</h2>
        <h2 class="right">Needs or excludes</h2>
        <Column label="Needed by" {...left} partial={middle.more !== null} />
        <Edges side="left" links={left.links} outer={left.nodes} inner={inner} rows={rows} />
        <ul class="plain-list" aria-label="In the middle">
          {inner.map((id) => (
            <Node key={id} id={id} chosen={id === centre} />
          ))}
        </ul>
        <Edges side="right" links={right.links} outer={right.nodes} inner={inner} rows={rows} />
        <Column label="Needs or excludes" {...right} partial={middle.more !== null} />
        <div class="left">{left.more}</div>
        <div>{middle.more}</div>
        <div class="right">{right.more}</div>
      </div>
      <figcaption class="row legend muted small">
        {Object.entries(LEGEND).map(([tie, text]) => (
          <span key={tie}>
            <svg viewBox="0 0 28 8" aria-hidden="true">
              <path class={`tie ${tie}`} d="M0 4H28" />
            </svg>
            {text}
          </span>
        ))}
      </figcaption>
    </figure>
  );
}
