import { type Announcement, type Head, type RevisionEvent } from '@configurator/contracts';
import { toAnnouncement } from './announcements.js';

/** A whole revision of the other service's history. */
export interface Revision {
  readonly parent: Head;
  readonly head: Head;
  readonly announcements: readonly Announcement[];
  readonly traceparent?: string;
}

/** Gathers the events of the one revision that can come next. They may repeat and come in any order. */
export class RevisionAssembler {
  #commit = '';
  #announcements = new Map<number, Announcement>();

  /** 'gap' means that the event does not follow from `held`. Throws on one that cannot be understood. */
  async add(held: Head, event: RevisionEvent): Promise<Revision | 'seen' | 'waiting' | 'gap'> {
    const { revision, commit, traceparent } = event;
    if (revision <= held.revision) return 'seen';
    if (revision !== held.revision + 1 || event.parent !== held.commit) return 'gap';
    if (event.index >= event.count) throw new Error(`Event ${event.index} is past its revision's end.`);
    if (commit !== this.#commit) this.#announcements = new Map();
    this.#commit = commit;
    this.#announcements.set(event.index, await toAnnouncement(event));
    if (this.#announcements.size < event.count) return 'waiting';
    const announcements = [...this.#announcements]
      .sort(([one], [other]) => one - other)
      .map(([, each]) => each);
    this.#announcements = new Map();
    return { parent: held, head: { revision, commit }, announcements, traceparent };
  }
}
