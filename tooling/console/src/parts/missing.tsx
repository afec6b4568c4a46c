import { Empty } from '@configurator/chassis/page/index.js';
import type { VNode } from 'preact';

export function Missing({ noun, id }: { noun: string; id: string }): VNode {
  return (
    <div class="card">
      <Empty title={`There is no ${noun} “${id}”`} icon="search">
        <p>
          It may have been deleted. The <a href="#/history">history</a> says who changed what.
        </p>
      </Empty>
    </div>
  );
}
