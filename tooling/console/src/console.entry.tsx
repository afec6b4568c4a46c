import { render } from 'preact';
import { App } from './app.js';
import { followAddress } from './state/address.js';
import { warnBeforeLeaving } from './state/drafts.js';

followAddress();
warnBeforeLeaving();
render(<App />, document.body.appendChild(document.createElement('div')));
