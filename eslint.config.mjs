import js from '@eslint/js';
import stylistic from '@stylistic/eslint-plugin';
import { defineConfig, globalIgnores } from 'eslint/config';
import tseslint from 'typescript-eslint';

/** Each folder of lib/ imports only from those before it. */
const layers = ['contracts', 'support', 'ordering', 'structures', 'views', 'containers', 'algorithms'];

export default defineConfig(
  globalIgnores(['dist', 'coverage', 'reports', '**/.build', '.stryker-tmp']),
  js.configs.recommended,
  tseslint.configs.strictTypeChecked,
  {
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { '@stylistic': stylistic },
    rules: {
      // Prettier holds code to this width, but does not wrap comments. A directive cannot be wrapped.
      '@stylistic/max-len': [
        'error',
        { code: Number.MAX_SAFE_INTEGER, comments: 110, ignorePattern: 'eslint-disable|@ts-expect-error' },
      ],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['{lib,examples,perf}/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  layers.map((layer, index) => ({
    files: [`lib/${layer}/**`],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: ['**/index.js', ...layers.slice(index + 1).map((later) => `**/${later}/**`)] },
      ],
    },
  })),
  {
    // Overloads that take the same arguments still differ in what generic code infers, and in the errors that
    // users read.
    files: ['lib/containers/**'],
    rules: { '@typescript-eslint/unified-signatures': 'off' },
  },
  {
    // This file makes mistakes on purpose, to see what the compiler says of them.
    files: ['spec/types/consumer.ts'],
    rules: {
      '@typescript-eslint/no-deprecated': 'off',
      '@typescript-eslint/no-unnecessary-type-parameters': 'off',
      '@typescript-eslint/no-unsafe-class-instance-assignment': 'off',
      '@typescript-eslint/no-useless-constructor': 'off',
    },
  },
  {
    files: ['**/*.{mjs,cjs}'],
    extends: [tseslint.configs.disableTypeChecked],
    languageOptions: { globals: { process: 'readonly', console: 'readonly' } },
  },
);
