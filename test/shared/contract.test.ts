import { readdirSync, readFileSync } from 'node:fs';
import { buildSchema, DangerousChangeType, findBreakingChanges, findDangerousChanges } from 'graphql';
import { inShared } from './support.js';

const parts = readdirSync(inShared('contract')).filter((name) => name.endsWith('.graphql'));
const contract = buildSchema(
  parts.map((name) => readFileSync(inShared(`contract/${name}`), 'utf8')).join('\n'),
);
const schema = buildSchema(readFileSync(new URL('../../schema.graphql', import.meta.url), 'utf8'));

test('the schema offers all that the contract does', () => {
  expect(findBreakingChanges(contract, schema)).toEqual([]);
});

test("the contract's defaults are the schema's", () => {
  const changes = findDangerousChanges(contract, schema);
  expect(changes.filter(({ type }) => type === DangerousChangeType.ARG_DEFAULT_VALUE_CHANGE)).toEqual([]);
  // graphql-js compares the defaults of arguments, but not those of input fields.
  for (const type of Object.values(contract.getTypeMap())) {
    for (const { name, defaultValue } of Object.values(type.getFields?.() ?? {})) {
      if (defaultValue === undefined) continue;
      expect(schema.getType(type.name).getFields()[name]).toMatchObject({ name, defaultValue });
    }
  }
});
