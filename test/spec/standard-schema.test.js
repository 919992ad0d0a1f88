const { inspect } = require('node:util');
const { initTRPC } = require('@trpc/server');
const { expect } = require('chai');
const v = require('valibot');
const z = require('zod');
const assert = require('assert-prime');
const { expectFailure } = require('../support/outcome');
const { createSchema } = require('../support/schema');
const { listFailures } = require('../support/specs');

const custom = (result) => createSchema(() => result);

describe('Standard Schema', () => {
  const schemas = {
    zod: async () => z.object({ ids: z.array(z.number()) }),
    valibot: async () => v.object({ ids: v.array(v.number()) }),
    arktype: async () => (await import('arktype')).type({ ids: 'number[]' }),
  };
  for (const [vendor, make] of Object.entries(schemas)) {
    it(`accepts a ${vendor} schema inside a spec, and keeps the value out of the error`, async () => {
      const source = { order: await make() };
      expect(listFailures(assert, { order: { ids: [1] } }, source)).to.eql([]);
      const bad = { order: { ids: [1, 's3cret'] } };
      expect(listFailures(assert, bad, source)).to.eql([`order.ids.1:${vendor} schema`]);
      const error = expectFailure(() => assert.shape(bad, source));
      expect(error.received).to.equal('string of length 6');
      expect(inspect(error)).not.to.include('s3cret');
    });
  }

  it('refuses an async schema', () => {
    for (const schema of [
      z.string().refine(async () => true),
      v.pipeAsync(
        v.string(),
        v.checkAsync(async () => true),
      ),
    ]) {
      expect(() => assert.shape('a', schema)).to.throw(TypeError, 'schema is async');
      expect(() => assert.spec({ a: schema }).is({ a: 'a' })).to.throw(
        TypeError,
        'schema is async',
      );
    }
  });

  it('follows whatever path a schema gives', () => {
    const received = (value, path) =>
      assert
        .validate(value, custom({ issues: [{ path }] }))
        .map((failure) => [failure.path, failure.received]);
    expect(received(new Map([['k', 1]]), [{ key: 'k' }])).to.eql([[['k'], 'number 1']]);
    expect(received({}, ['a', 'b'])).to.eql([[['a', 'b'], 'undefined']]);
    expect(received(new Set(), [{ key: null }, 'a'])).to.eql([[[], 'instance of Set']]);
    expect(listFailures(assert, 1, custom({ issues: [] }))).to.eql([':custom schema']);
    expect(assert.validate(1, custom({ issues: [{}, {}] }), { limit: 1 })).to.have.length(1);
  });

  it('tells two schemas apart in define', () => {
    const { define } = assert._setExports(false);
    define('id', z.string());
    expect(() => define('id', z.number())).to.throw(TypeError, 'already used');
  });

  it('lets tRPC check its input with one of our specs', async () => {
    const { router, procedure } = initTRPC.create();
    const User = assert.spec({ name: 'string' });
    expect(User['~standard']).to.include({ version: 1, vendor: 'assert-prime' });
    const api = router({
      greet: procedure.input(User).query(({ input }) => `Hello, ${input.name}`),
    }).createCaller({});
    expect(await api.greet({ name: 'you' })).to.equal('Hello, you');
    const error = await api.greet({ name: 1 }).catch((error) => error);
    expect(error).to.include({
      code: 'BAD_REQUEST',
      message: 'value.name (string) is required; received number 1',
    });
  });
});

describe("a schema's path", () => {
  const listPaths = (value, schema) => assert.validate(value, schema).map(({ path }) => path);
  const parsed = z
    .string()
    .transform((text) => JSON.parse(text))
    .pipe(z.record(z.string(), z.number()));

  it('leaves out a key that the schema parsed from the contents of the value', () => {
    const text = '{"s3cret":"x"}';
    expect(listPaths(text, parsed)).to.eql([[]]);
    expect(listPaths({ a: text }, z.object({ a: parsed }))).to.eql([['a']]);
    const unwrapped = z.object({ raw: z.string() }).transform(({ raw }) => raw);
    expect(listPaths({ raw: text }, unwrapped.pipe(parsed))).to.eql([[]]);
  });

  it('names a missing key that the schema itself requires', () => {
    const schema = z.object({ rows: z.array(z.object({ id: z.number() })) });
    expect(listPaths({ rows: [{ id: 1 }, {}] }, schema)).to.eql([['rows', 1, 'id']]);
  });

  it('decides whether a union reports the failure of that branch', () => {
    const source = assert.spec.anyOf(z.string(), z.object({ a: z.number() }));
    expect([listPaths({ a: '' }, source), listPaths(1, source)]).to.eql([[['a']], [[]]]);
  });

  it('is not reported if a refinement throws; the TypeError names that cause', () => {
    const schema = z.string().refine(() => JSON.parse('{'));
    expect(() => assert.shape('a', schema)).to.throw(
      TypeError,
      'async, or one of its checks threw',
    );
  });
});

describe("one of Zod's schemas", () => {
  it('is refused as a definition, though it has a method named check', () => {
    expect(() => assert.register({}, { text: z.string() })).to.throw(
      TypeError,
      '"text" is a schema; add it with define().',
    );
  });

  it('accepts the numeric keys of a record, if it asks for a number', () => {
    const { is } = assert.spec(assert.spec.recordOf(z.number().max(500), 'string'));
    expect([{ 404: 'a' }, { 501: 'a' }, { key: 'a' }].map(is)).to.eql([true, false, false]);
  });
});
