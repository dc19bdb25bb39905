import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import { builtinModules } from 'node:module';
import tseslint from 'typescript-eslint';

/** Imports point one way, down this list. */
const LAYERS = ['ui', 'cli', 'worker', 'evaluation', 'models', 'cities', 'decoding'];

const TESTS = ['**/*.test.ts', 'test/**', 'e2e/**', '*.config.ts'];

const NODE_MODULE = `^(node:|(${builtinModules.join('|')})$)`;

/** `no-restricted-imports` does not see `import()`, so each of its patterns is also made a selector. */
function dynamicImports(patterns) {
  return [
    ...patterns.map(({ regex, message }) => ({
      // A selector's regular expression may not hold a slash.
      selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\x2F')}/]`,
      message,
    })),
    {
      selector: 'ImportExpression[source.type!="Literal"]',
      message: 'Import a plain string, so that its layer can be checked.',
    },
  ];
}

function layerRule(layer, index) {
  const above = layer === 'ui' ? ['cli'] : LAYERS.slice(0, index);
  const patterns = [
    { regex: `^(\\.\\./)+(${above.join('|')})/`, message: `${layer}/ may import only the layers below it.` },
  ];
  if (layer !== 'cli') patterns.push({ regex: NODE_MODULE, message: 'Only cli/ may use Node.' });
  if (layer !== 'ui') patterns.push({ regex: '^(react|leaflet|d3)', message: 'Only ui/ may draw.' });
  return {
    files: [`src/${layer}/**`],
    ignores: TESTS,
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-syntax': ['error', ...dynamicImports(patterns)],
      'no-restricted-globals': [
        'error',
        ...(layer === 'cli' ? [] : ['process']),
        ...(layer === 'ui' ? [] : ['window', 'document']),
      ],
    },
  };
}

export default defineConfig(
  { ignores: ['dist', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: TESTS, extends: [tseslint.configs.recommended] },
  {
    files: ['src/**/*.{ts,tsx}', 'bench/**/*.ts', 'build/**/*.ts'],
    ignores: TESTS,
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  {
    files: ['src/ui/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  LAYERS.map(layerRule),
);
