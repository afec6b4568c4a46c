#!/usr/bin/env node
import { readFile } from 'node:fs/promises';
import type { CatalogFileInput } from '@configurator/contracts/client';
import { Command } from 'commander';
import { parse } from 'yaml';
import { projectPath } from '../stack/layout.js';
import { loadCatalog } from '../stack/load-catalog.js';
import { runLocalStack } from '../stack/local-stack.js';

const program = new Command('configurator');
program.command('start').action(() =>
  runLocalStack({
    async loadExamples({ options, products }) {
      for (const name of ['server.json', 'e-bike.yaml']) {
        const text = await readFile(projectPath('examples', name), 'utf8');
        await loadCatalog(parse(text) as CatalogFileInput, options, products);
      }
    },
  }),
);
await program.parseAsync();
