import { runService } from '@configurator/chassis';
import { compose } from './compose.js';
import { productsSettings } from './settings.js';

await runService(() => compose(productsSettings(process.env)));
