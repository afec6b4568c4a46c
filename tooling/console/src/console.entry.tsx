import { render } from 'preact';
import { App } from './app.js';
import { followAddress } from './state/address.js';
import { findProductsService } from './state/products.js';
import { warnBeforeLeaving } from './state/unsaved.js';

// While the service is away, the views say so themselves.
await findProductsService().catch(() => undefined);
followAddress();
warnBeforeLeaving();
render(<App />, document.body.appendChild(document.createElement('div')));
