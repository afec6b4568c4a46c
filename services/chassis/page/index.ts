export { randomKey, useFragment } from './browser.js';
export { Dialog } from './dialog.js';
export { Field, SearchField, Segmented } from './fields.js';
export { Icon } from './icon.js';
export { Empty, Failure, Loading, messageOf, Notice } from './states.js';
export { counted, matcher } from './text.js';
export { useLatest } from './use-latest.js';
