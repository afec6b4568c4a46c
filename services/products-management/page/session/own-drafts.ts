const KEY = 'product-configurator-drafts';
const MOST_DRAFTS = 100;

function stored(): string[] {
  try {
    return localStorage.getItem(KEY)?.split(' ') ?? [];
  } catch {
    // Where a browser denies storage, a reload gives a copy, and nothing is lost.
    return [];
  }
}

/** Whether this browser started the draft. Any other came by a link, and is somebody else's. */
export function isOwnDraft(id: string): boolean {
  return stored().includes(id);
}

export function rememberDraft(id: string): void {
  try {
    localStorage.setItem(KEY, [id, ...stored()].slice(0, MOST_DRAFTS).join(' '));
  } catch {
    // As above.
  }
}
