import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

/** The folders of runtime/. Each imports only from earlier ones, and the generator shares the first two. */
const LAYERS =
  'algebra models evaluate elliptic pfaffian text batch jsbi formulas projection pencil theta arithmetic maps cli'.split(
    ' ',
  );

const NO_GENERATOR = { group: ['**/generator/**'], message: 'The runtime never imports the generator.' };
const NO_GENERATED = {
  group: ['**/generated/**'],
  message: 'The generator must run with generated/ deleted.',
};
const NO_NODE = { group: ['node:*'], message: 'The library runs in browsers.' };

const forbidImports = (files, patterns) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

export default defineConfig(
  { ignores: ['dist'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { rules: { 'no-eval': 'error', 'no-new-func': 'error', eqeqeq: 'error' } },
  {
    files: ['**/*.js'],
    languageOptions: { globals: { process: 'readonly', console: 'readonly', URL: 'readonly' } },
  },
  {
    files: ['runtime/**', 'generator/**', 'bench/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  forbidImports(['runtime/**'], [NO_GENERATOR, NO_NODE]),
  ...LAYERS.slice(0, -1).map((folder, i) =>
    forbidImports(
      [`runtime/${folder}/**`],
      [
        NO_GENERATOR,
        NO_NODE,
        {
          regex: `^(\\.\\./)+(${LAYERS.slice(i + 1).join('|')})/`,
          message: 'Imports point one way: see docs/architecture.md.',
        },
        ...(i < 2 ? [NO_GENERATED] : []),
      ],
    ),
  ),
  forbidImports(['apps/cli/**'], [NO_GENERATOR]),
  forbidImports(['generator/**'], [NO_GENERATED]),
);
