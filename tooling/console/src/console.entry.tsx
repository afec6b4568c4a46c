import { render } from 'preact';
import { App } from './app.js';
import { followAddress } from './state/address.js';
import { warnBeforeLeaving } from './state/unsaved.js';

followAddress();
warnBeforeLeaving();
render(<App />, document.body.appendChild(document.createElement('div')));
