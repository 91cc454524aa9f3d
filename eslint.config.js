import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';
import { importOrder } from './scripts/import-order.js';

const under = (parent, names) => names.split(' ').map((name) => `${parent}/${name}`);

/** Each folder may import the base and the folders before it. */
const inOrder = (folders, base = []) =>
  Object.fromEntries(folders.map((folder, i) => [folder, [...base, ...folders.slice(0, i)]]));

/** All that the generator shares with the product. Neither imports anything generated. */
const SHARED = ['algebra', 'runtime/models'];
const LIBRARY = [
  'generated',
  ...under('runtime', 'evaluate elliptic pfaffian batch jsbi'),
  ...under('toolkit', 'plane-curves text formulas projection pencil coordinates theta local equivalence'),
  ...under('toolkit', 'search maps mordell-weil pari solve weierstrass visibility sha plot'),
  'entries',
];

const order = importOrder({
  mayImport: {
    ...inOrder([...SHARED, ...LIBRARY, 'apps/cli']),
    generated: [],
    ...inOrder([...under('generator', 'circuit derive emit'), 'generator'], SHARED),
    'generator/verify': SHARED,
    'apps/playground': ['entries'],
    manual: [...SHARED, ...LIBRARY],
  },
  mayUseNode: ['generator', 'manual', 'toolkit/pari', 'apps/cli'],
});

const SOURCE = '{algebra,runtime,toolkit,entries,apps,generator,manual}/**';

const refuse = (selector, message) => ({ selector, message });
const EQUALITY = 'BinaryExpression[operator=/^[!=]==$/]';

export default defineConfig(
  { ignores: ['dist', 'reference'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { rules: { 'no-eval': 'error', 'no-new-func': 'error', eqeqeq: 'error' } },
  {
    files: ['**/*.js'],
    languageOptions: { globals: { process: 'readonly', console: 'readonly', URL: 'readonly' } },
  },
  {
    files: [SOURCE, 'bench/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: [SOURCE, 'generated/**'],
    plugins: { project: { rules: { 'import-order': order } } },
    rules: { 'project/import-order': 'error' },
  },
  {
    files: ['{algebra,runtime,toolkit,entries,apps}/**'],
    ignores: ['algebra/rings/number-rings.ts'],
    rules: {
      'no-console': 'error',
      'no-restricted-syntax': [
        'error',
        refuse(
          `${EQUALITY}:matches([right.name=/^(integers|rationals)$/], [right.object.name=/^(integers|rationals)$/][right.property.name=name])`,
          'Ask with isIntegers or isRationals.',
        ),
        refuse(
          `${EQUALITY}[right.value=2]:matches([left.name=/^(n|degree)$/], [left.property.name=degree])`,
          'What differs by degree is in the table SHAPES.',
        ),
      ],
    },
  },
);
