export { ID_PATTERN, uniquenessKey } from './id.js';
export { OptionGroupIdentity, OptionIdentity, ProductIdentity } from './identities.js';
