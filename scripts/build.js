// Usage: node scripts/build.js [options-management | products-management | cli | client | client-types | vendure]...
import { build } from './build/targets.js';

try {
  await build(process.argv.slice(2));
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
