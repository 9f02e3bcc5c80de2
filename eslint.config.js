import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { oneWayImports } from './scripts/one-way-imports.js';

export default defineConfig(
  globalIgnores(['**/dist/', 'demo/', 'packages/*/assembly/']),
  js.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: {
      parserOptions: { project: './tsconfig.json', tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      'no-console': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['{packages,tools}/*/src/**/*.ts'],
    plugins: { thalweg: { rules: { 'one-way-imports': oneWayImports } } },
    rules: { 'thalweg/one-way-imports': 'error' },
  },
  {
    // Method code takes and returns data. It may know the file packages' types, and nothing more.
    files: [
      'packages/{association,landscape,numerics,network,plots,popgen,resistance,streamtree,simulate}/src/**',
    ],
    rules: {
      'no-restricted-globals': ['error', 'process'],
      '@typescript-eslint/no-restricted-imports': [
        'error',
        {
          paths: [
            '@thalweg/cli',
            '@thalweg/cli/io',
            { name: '@thalweg/tables', allowTypeImports: true },
            {
              name: '@thalweg/geo',
              importNames: ['readVector', 'writeVector', 'loadGdal', 'withRasters', 'writeRaster'],
            },
            {
              name: '@thalweg/genotypes',
              importNames: ['openVcf', 'openGenotypes', 'writeGenotypes'],
            },
          ],
          patterns: ['node:*'],
        },
      ],
    },
  },
);
