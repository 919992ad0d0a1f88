import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

// Each folder of the library may import only from those before it.
const LAYERS =
  'language failure catalogue modes registry spec node-assert api hosts cast explanation node'.split(
    ' ',
  );

// The same holds for the folders of the tools.
const TOOL_LAYERS = 'parse trace project rewrite explain strip bundlers command'.split(' ');

const forbid = (files, regex, message) => ({
  files: [files],
  rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
});

const importRules = [
  forbid(
    'src/library/*.ts',
    '^node:|/(node|tools|entries)(/|$)',
    'introspection.ts must work without Node, the tools and the entries.',
  ),
  ...LAYERS.map((layer, index) => {
    const above = [...LAYERS.slice(index + 1), 'introspection', 'tools', 'entries'];
    // From spec/combinators, `../node` is the file spec/node.ts and not the folder.
    const names = above.map((name) => (name === 'node' ? 'node/' : `${name}(/|$)`));
    return forbid(
      `src/library/${layer}/**`,
      `^node:|^(\\.\\./)+(${names.join('|')})`,
      'A folder of the library may import only from the folders before it in LAYERS.',
    );
  }),
  ...TOOL_LAYERS.map((layer, index) =>
    forbid(
      `src/tools/${layer}/**`,
      `/library/(?!introspection$)|/(${[...TOOL_LAYERS.slice(index + 1), 'entries'].join('|')})/`,
      'A folder of the tools may import only introspection.ts and the folders before it in TOOL_LAYERS.',
    ),
  ),
];

const NO_LINE_BREAK = {
  selector: 'Literal[value=/\\n/], TemplateElement[value.cooked=/\\n/]',
  message:
    'A line break in a string breaks node:assert in a minified bundle. See language/lines.ts.',
};

export default defineConfig(
  {
    ignores: ['**/dist', 'types/generated', 'coverage', 'reports', '.stryker-tmp'],
  },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['**/*.js'], languageOptions: { sourceType: 'commonjs' } },
  importRules,
  { files: ['src/library/**'], rules: { 'no-restricted-syntax': ['error', NO_LINE_BREAK] } },
  {
    files: ['src/library/node-assert/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        NO_LINE_BREAK,
        {
          selector: 'ArrayPattern, :not(ObjectExpression) > SpreadElement',
          message: "Node's assertions must work even if a program has patched the array iterator.",
        },
      ],
    },
  },
  { files: ['examples/**/*.ts'], extends: [typescript.configs.recommended] },
  { files: ['test/**'], languageOptions: { globals: globals.mocha } },
  {
    files: ['{src,types,scripts}/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': 'error',
      '@typescript-eslint/explicit-module-boundary-types': 'error',
    },
  },
  {
    // These are a user's code, compiled against the packed package by the type tests.
    files: ['test/**/*.{ts,cts,mts}'],
    extends: [typescript.configs.recommended],
    rules: {
      'no-useless-assignment': 'off',
      '@typescript-eslint/no-explicit-any': 'off',
      '@typescript-eslint/no-unused-vars': 'off',
      '@typescript-eslint/no-unused-expressions': 'off',
      '@typescript-eslint/no-require-imports': 'off',
      '@typescript-eslint/ban-ts-comment': ['error', { 'ts-expect-error': false }],
    },
  },
);
