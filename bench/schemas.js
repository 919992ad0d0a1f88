// The same schema, for a nested object with seven fields, written for each library. Each set-up
// function returns a predicate.
const { warmUp, SAMPLES } = require('./inputs');

function loadWarmedUp(entry) {
  const assert = warmUp(require(entry));
  for (const [type, sample] of Object.entries(SAMPLES)) {
    const { is } = assert.spec({ [type]: type, list: `${type}[]` });
    const value = { [type]: sample, list: [sample] };
    for (let round = 0; round < 3000; round++) {
      assert.ok(is(value));
      assert.shape(value, { [type]: type, list: `${type}[]` });
    }
  }
  return assert;
}

/** Returns a new object on each call, as a spec that is written inline does. */
const userSpec = () => ({
  id: 'number',
  name: 'string',
  active: 'bool',
  tags: 'string[]',
  address: { street: 'string', zip: 'string' },
});

const compiled = (entry) => () => loadWarmedUp(entry).spec(userSpec()).is;

function inline() {
  const assert = loadWarmedUp('assert-prime');
  return (user) => (assert.shape(user, userSpec()), true);
}

async function arktype() {
  const { type } = await import('arktype');
  const address = { street: 'string', zip: 'string' };
  return type({ id: 'number', name: 'string', active: 'boolean', tags: 'string[]', address })
    .allows;
}

/** TypeBox, Zod and Valibot build a schema in the same way. */
const describeUser = (object, array, number, string, boolean) =>
  object({
    id: number(),
    name: string(),
    active: boolean(),
    tags: array(string()),
    address: object({ street: string(), zip: string() }),
  });

function jsonSchema() {
  const { Type } = require('@sinclair/typebox');
  return describeUser(Type.Object, Type.Array, Type.Number, Type.String, Type.Boolean);
}

function typebox() {
  const checker = require('@sinclair/typebox/compiler').TypeCompiler.Compile(jsonSchema());
  return (user) => checker.Check(user);
}

function ajv() {
  const { Ajv } = require('ajv');
  return new Ajv().compile(jsonSchema());
}

function zod() {
  const z = require('zod');
  const schema = describeUser(z.object, z.array, z.number, z.string, z.boolean);
  return (user) => schema.safeParse(user).success;
}

function valibot() {
  const v = require('valibot');
  const schema = describeUser(v.object, v.array, v.number, v.string, v.boolean);
  return (user) => v.is(schema, user);
}

const TAGS = ['open', 'close', 'move', 'resize', 'focus', 'blur', 'key', 'scroll'];

/** Eight object specs that differ in `type`. They are valid for both this library and ArkType. */
const eventShapes = () => TAGS.map((tag) => ({ type: `'${tag}'`, id: 'number', [tag]: 'string' }));

const union = {
  inputs: () =>
    Array.from({ length: 1024 }, (_, id) => {
      const type = TAGS[(id * 5) % TAGS.length];
      return { type, id, [type]: `event-${id}` };
    }),
  ours() {
    const { spec } = loadWarmedUp('assert-prime');
    return spec(spec.anyOf(...eventShapes())).is;
  },
  arktype: async () => (await import('arktype')).type.or(...eventShapes()).allows,
};

module.exports = { compiled, inline, union, arktype, typebox, ajv, zod, valibot };
