import js from '@eslint/js';
import nx from '@nx/eslint-plugin';
import { defineConfig } from 'eslint/config';
import astro from 'eslint-plugin-astro';
import globals from 'globals';
import ts from 'typescript-eslint';

/** What each project may import. docs/architecture.md gives the reasons. */
const MAY_IMPORT = {
  models: [],
  formats: ['models'],
  extract: ['models', 'formats'],
  validator: ['models'],
  codegen: ['models', 'formats'],
  registry: ['models', 'formats', 'validator'],
  workspace: ['models', 'formats', 'extract', 'validator', 'registry'],
  'language-server': ['models', 'formats', 'extract', 'validator', 'codegen', 'registry', 'workspace'],
  cli: ['models', 'formats', 'extract', 'validator', 'codegen', 'registry', 'workspace', 'language-server'],
  'catalog-site': ['models', 'formats', 'validator', 'codegen', 'registry'],
  vscode: [],
};

const TESTS = ['**/*.test.ts', 'e2e/**', '*.config.ts'];

export default defineConfig(
  { ignores: ['**/dist/', '**/.astro/', '.nx/'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['**/*.ts'],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  astro.configs.recommended,
  {
    files: TESTS,
    extends: [ts.configs.disableTypeChecked],
    rules: { '@typescript-eslint/explicit-function-return-type': 'off' },
  },
  {
    files: ['{libs,apps}/**/*.{ts,astro}'],
    plugins: { '@nx': nx },
    rules: {
      '@nx/enforce-module-boundaries': [
        'error',
        {
          allow: ['../../../package.json', '../../../../package.json'],
          depConstraints: Object.entries(MAY_IMPORT).map(([sourceTag, onlyDependOnLibsWithTags]) => ({
            sourceTag,
            onlyDependOnLibsWithTags,
          })),
        },
      ],
    },
  },
  {
    files: ['libs/{models,formats,extract,validator,codegen}/**/*.ts'],
    ignores: TESTS,
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            { regex: '^node:(?!buffer$|crypto$|util$)', message: 'This library is pure: it does no I/O.' },
          ],
        },
      ],
    },
  },
);
