const tests = '(\\.test\\.ts$|/testing/)';
const rule = (name, comment, from, to) => ({ name, comment, severity: 'error', from, to });

export default {
  forbidden: [
    rule(
      'no-cycles',
      'Modules do not import each other in a circle.',
      {},
      { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } },
    ),
    rule(
      'kernel-stands-alone',
      'The shared kernel imports nothing.',
      { path: '^shared-kernel/', pathNot: tests },
      { pathNot: '^shared-kernel/' },
    ),
    rule(
      'contracts-know-no-service',
      'Contracts come before the code that keeps them.',
      { path: '^contracts/' },
      { path: '^(services|scripts)/' },
    ),
    rule(
      'services-share-no-code',
      'A service imports only itself, the chassis, the contracts and the kernel.',
      { path: '^services/([^/]+)/' },
      { path: '^(services|scripts|test)/', pathNot: '^services/($1|chassis)/' },
    ),
    rule(
      'domain-is-pure',
      'Domain code runs only itself, the kernel and the language of the contracts.',
      { path: '^services/([^/]+)/src/domain/', pathNot: tests },
      { pathNot: ['^services/$1/src/domain/', '^shared-kernel/', '^contracts/'] },
    ),
    rule(
      'domain-runs-no-schema',
      'Of the other contracts, domain code takes only types.',
      { path: '^services/[^/]+/src/domain/', pathNot: tests },
      { path: '^contracts/', pathNot: '^contracts/src/language/', dependencyTypesNot: ['type-only'] },
    ),
    rule(
      'engine-knows-no-names',
      'The engine works on integers alone.',
      { path: '/src/domain/engine/', pathNot: tests },
      { pathNot: '/src/domain/engine/' },
    ),
    rule(
      'application-points-inward',
      'Use cases know no driver and no adapter.',
      { path: '^services/[^/]+/src/application/', pathNot: tests },
      { path: ['/src/(infrastructure|modules)/', 'node_modules/(mongodb|express)/'] },
    ),
    rule(
      'nats-in-one-folder',
      'Moving to another NATS client touches one folder.',
      { pathNot: ['^services/chassis/src/nats/', '^scripts/src/(bench|stack)/'] },
      { path: 'node_modules/nats/' },
    ),
    rule(
      'pages-use-the-public-api',
      'A page is built on the typed client, not on its service.',
      { path: '^services/[^/]+/page/' },
      { path: '^services/[^/]+/src/' },
    ),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    exclude: { path: '^(services/[^/]+|scripts|contracts)/dist/' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'node', 'default'],
    },
  },
};
