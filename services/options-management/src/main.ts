import { runService } from '@configurator/chassis';
import { compose } from './compose.js';
import { settingsFrom } from './settings.js';

await runService(() => compose(settingsFrom(process.env)));
