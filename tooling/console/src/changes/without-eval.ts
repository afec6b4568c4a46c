import { config } from 'zod';

// zod would try `eval` as each schema is made, which the page's security policy forbids.
config({ jitless: true });
