const { inspect } = require('node:util');
const { initTRPC } = require('@trpc/server');
const { expect } = require('chai');
const v = require('valibot');
const z = require('zod');
const assert = require('assert-prime');
const { failureOf } = require('../support/outcome');
const { schemaOf } = require('../support/schema');
const { judge } = require('./judge');

const custom = (result) => schemaOf(() => result);

describe('Standard Schema', () => {
  const schemas = {
    zod: async () => z.object({ ids: z.array(z.number()) }),
    valibot: async () => v.object({ ids: v.array(v.number()) }),
    arktype: async () => (await import('arktype')).type({ ids: 'number[]' }),
  };
  for (const [vendor, make] of Object.entries(schemas)) {
    it(`lets ${vendor} stand inside a spec, and keeps the value out of its failure`, async () => {
      const source = { order: await make() };
      expect(judge(assert, { order: { ids: [1] } }, source)).to.eql([]);
      const bad = { order: { ids: [1, 's3cret'] } };
      expect(judge(assert, bad, source)).to.eql([`order.ids.1:${vendor} schema`]);
      const error = failureOf(() => assert.shape(bad, source));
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
        .map((fault) => [fault.path, fault.received]);
    expect(received(new Map([['k', 1]]), [{ key: 'k' }])).to.eql([[['k'], 'number 1']]);
    expect(received({}, ['a', 'b'])).to.eql([[['a', 'b'], 'undefined']]);
    expect(received(new Set(), [{ key: null }, 'a'])).to.eql([[[], 'instance of Set']]);
    expect(judge(assert, 1, custom({ issues: [] }))).to.eql([':custom schema']);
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
