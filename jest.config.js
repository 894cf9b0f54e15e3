/** TEST_SUITE picks the tests that need more than Node: a folder of that name under test/. */
const suites = ['shared', 'browser', 'cluster'];
const suite = process.env.TEST_SUITE;

export default {
  testMatch: [`<rootDir>/test/${suite ?? '**'}/**/*.test.ts`],
  testPathIgnorePatterns: suites.filter((name) => name !== suite).map((name) => `<rootDir>/test/${name}/`),
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transform: {
    '\\.ts$': [
      '@swc/jest',
      {
        jsc: {
          target: 'es2022',
          parser: { syntax: 'typescript' },
          transform: { useDefineForClassFields: false },
        },
      },
    ],
  },
  // Tests start servers with threads of their own, so each needs two cores.
  maxWorkers: '50%',
  testTimeout: 120_000,
};
