import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const tests = ['test/**', '**/*.test.ts', '**/testing/**'];

export default defineConfig(
  { ignores: ['**/dist/', '.data/', '.cache/'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['{shared-kernel,contracts,services,tooling,scripts}/**/*.{ts,tsx}'],
    ignores: tests,
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { project: ['tsconfig.json', 'tsconfig.pages.json'] } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // Express and the MongoDB driver declare classes where they take plain objects.
      '@typescript-eslint/no-unsafe-class-instance-assignment': 'off',
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'Program > VariableDeclaration > VariableDeclarator > NewExpression[callee.name="WeakMap"]',
          message: 'Keep a cache in the object that owns it.',
        },
      ],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
    },
  },
  {
    // Rules that need no types, as a shop engine is installed only for its plugin's test.
    files: ['integrations/*/src/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] } },
  {
    // The engine indexes typed arrays by numbers that it made itself.
    files: ['services/products-management/src/domain/engine/**'],
    rules: { '@typescript-eslint/no-non-null-assertion': 'off' },
  },
);
