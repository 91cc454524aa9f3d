import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

const forbidImports = (files, group, message, ignores = []) => ({
  files,
  ignores,
  rules: { 'no-restricted-imports': ['error', { patterns: [{ group, message }] }] },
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
  forbidImports(
    ['runtime/**'],
    ['**/generator/**', 'node:*'],
    'The library runs in browsers, without the generator.',
  ),
  forbidImports(['runtime/cli/**'], ['**/generator/**'], 'The runtime never imports the generator.'),
  forbidImports(
    ['runtime/algebra/**'],
    ['../*/**', 'node:*'],
    'algebra/ is a leaf that the generator shares.',
  ),
  forbidImports(['generator/**'], ['**/generated/**'], 'The generator must run with generated/ deleted.'),
);
