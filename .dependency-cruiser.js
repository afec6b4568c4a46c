const rule = (name, comment, from, to) => ({ name, comment, severity: 'error', from, to });

export default {
  forbidden: [
    rule(
      'no-cycles',
      'Modules do not import each other in a circle.',
      {},
      { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } },
    ),
    {
      ...rule(
        'no-folder-cycles',
        'No two folders import each other, not even types.',
        {},
        { circular: true },
      ),
      scope: 'folder',
    },
    rule(
      'kernel-stands-alone',
      'The shared kernel imports nothing but exact decimals.',
      { path: '^shared-kernel/' },
      { pathNot: ['^shared-kernel/', 'node_modules/big\\.js/'] },
    ),
    rule(
      'contracts-know-no-service',
      'Contracts come before the code that keeps them.',
      { path: '^contracts/' },
      { path: '^(services|tooling|integrations|scripts)/' },
    ),
    rule(
      'services-share-no-code',
      'A service imports only itself, the chassis, the contracts and the kernel.',
      { path: '^services/([^/]+)/' },
      { path: '^(services|tooling|integrations|scripts|test)/', pathNot: '^services/($1|chassis)/' },
    ),
    rule(
      'domain-is-pure',
      'A domain imports itself, the kernel and libraries without I/O: no wire schema, not even its types.',
      { path: '^services/([^/]+)/src/domain/' },
      {
        pathNot: [
          '^services/$1/src/domain/',
          '^services/$1/messages/',
          '^shared-kernel/',
          'node_modules/(big\\.js|lru-cache)/',
        ],
      },
    ),
    rule(
      'engine-knows-no-names',
      'The engine works on integers alone.',
      { path: '/src/domain/engine/' },
      { pathNot: '/src/domain/engine/' },
    ),
    rule(
      'application-points-inward',
      'Use cases know no driver and no adapter.',
      { path: '^services/[^/]+/src/application/' },
      { path: ['/src/(infrastructure|modules)/', 'node_modules/(mongodb|express)/'] },
    ),
    rule(
      'nats-in-one-folder',
      'Moving to another NATS client touches one folder.',
      { pathNot: ['^services/chassis/src/nats/', '^scripts/src/bench/', '^tooling/cli/src/stack/'] },
      { path: 'node_modules/nats/' },
    ),
    rule(
      'pages-use-the-public-api',
      'A page is built on the typed client, not on its service.',
      { path: '^(services/[^/]+/page|tooling/console|integrations)/' },
      { path: '^services/[^/]+/src/' },
    ),
    rule(
      'tooling-is-a-client',
      'Of the services, the tooling takes the chassis and the checks that run offline.',
      { path: '^tooling/' },
      { path: '^(services|scripts)/', pathNot: ['^services/chassis/', '^services/[^/]+/src/offline\\.ts$'] },
    ),
    rule(
      'catalog-files-run-anywhere',
      'The readers and the import serve the browser too.',
      { path: '^tooling/catalog-files/' },
      { dependencyTypes: ['core'] },
    ),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    exclude: {
      path: ['^((services|tooling|integrations)/[^/]+|contracts)/dist/', '\\.test\\.ts$', '/testing/'],
    },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'node', 'default'],
    },
  },
};
