import js from '@eslint/js';
import globals from 'globals';
import ts from 'typescript-eslint';

/** The folders of src/, and the others that each may import. */
const mayImport = {
  graph: [],
  formats: ['graph'],
  problems: ['graph'],
  solver: ['graph', 'problems'],
  store: ['graph', 'problems'],
  runs: ['graph', 'formats', 'problems', 'solver', 'store'],
  api: ['graph', 'formats', 'problems', 'store', 'runs'],
  cli: ['graph', 'formats', 'problems', 'solver', 'store', 'runs', 'api'],
};

function importRules(folder, allowed) {
  const banned = Object.keys(mayImport).filter((other) => other !== folder && !allowed.includes(other));
  const patterns = banned.map((other) => ({
    regex: `^(\\.\\./)+${other}/`,
    message: `${folder}/ may not import ${other}/.`,
  }));
  if (folder !== 'store') patterns.push({ regex: '^@prisma/', message: 'Prisma stays in store/.' });
  if (folder === 'solver' || folder === 'problems') {
    patterns.push({ regex: '^node:', message: 'The solver core does no I/O.' });
  }
  return { files: [`src/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default [
  { ignores: ['dist', '**/generated'] },
  js.configs.recommended,
  ...ts.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: ['error', 'smart'] } },
  { files: ['test/**'], languageOptions: { globals: globals.jest } },
  {
    files: ['src/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-misused-promises': 'error',
    },
  },
  ...Object.entries(mayImport).map(([folder, allowed]) => importRules(folder, allowed)),
];
