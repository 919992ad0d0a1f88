const { join } = require('node:path');
const { expect } = require('chai');
const assert = require('assert-prime');
const { runScript } = require('../support/child');
const { samples } = require('../support/samples');
const { expectFailure, passes, collectUnhandledRejections } = require('../support/outcome');

const probe = (entry, env) =>
  JSON.parse(runScript([join(__dirname, 'disabled-probe.js'), entry], { env }));
const isEnabledWith = (env) => runScript([join(__dirname, 'print-enabled.js')], { env }) === 'true';

describe('NODE_NDEBUG', () => {
  for (const entry of ['assert-prime', 'assert-prime/core']) {
    it(`disables every assertion of ${entry}, and keeps the same members`, () => {
      const [enabled, disabled] = [probe(entry, {}), probe(entry, { NODE_NDEBUG: '1' })];
      const listPaths = ({ outcomes }, outcome) =>
        Object.keys(outcomes).filter((path) => outcomes[path] === outcome);
      expect([enabled.enabled, disabled.enabled]).to.eql([true, false]);
      expect(listPaths(disabled, 'threw')).to.eql([]);
      expect(disabled.ran).to.equal(0);
      expect(listPaths(disabled, 'quiet')).to.eql(Object.keys(enabled.outcomes));
      expect(listPaths(enabled, 'threw')).to.include.members([
        'assert',
        'assert.fail',
        'assert.later',
        'assert.not.func',
        'mine.own',
      ]);
      // When enabled, only the negations and `optionalDefined` may pass all of the arguments.
      expect(
        listPaths(enabled, 'quiet').filter(
          (path) => !path.includes('.not.') && !/[oO]ptionalDefined$/.test(path),
        ),
      ).to.eql([]);
    });
  }

  it('is read from the environment once, and NODE_ENV is not', () => {
    expect(isEnabledWith({ NODE_NDEBUG: '0' })).to.equal(true);
    expect(isEnabledWith({ NODE_NDEBUG: ' Off ' })).to.equal(true);
    expect(isEnabledWith({ NODE_ENV: 'production' })).to.equal(true);
    expect(isEnabledWith({ NODE_NDEBUG: 'yes' })).to.equal(false);
  });

  it('leaves assertions enabled only for an empty value, 0, false, no and off', () => {
    const enabledBy = (value) => assert._setExports(value).enabled;
    expect(
      [undefined, false, '', ' ', '0', 'false', 'FALSE', 'No', '\toff\n'].filter(
        (value) => !enabledBy(value),
      ),
    ).to.eql([]);
    expect([true, 1, '1', 'true', 'on', '00', 'offf', 'n', 'xno'].filter(enabledBy)).to.eql([]);
  });
});

describe('when assertions are disabled', () => {
  const disabled = assert._setExports(true);

  it('the members are the same', () => {
    expect(Object.keys(disabled)).to.eql(Object.keys(assert._setExports(false)));
  });

  it('rejects and doesNotReject resolve, and leave no rejection unhandled', async () => {
    const unhandled = await collectUnhandledRejections(async () => {
      for (const name of ['rejects', 'doesNotReject']) {
        expect(
          await disabled[name](Promise.reject(new Error(name))).then(() => 'resolved'),
        ).to.equal('resolved');
        await disabled.strict[name](() => expect.fail('ran'));
      }
    });
    expect(unhandled).to.eql([]);
  });

  it('a CallTracker checks nothing, but the tracked functions still run', () => {
    const tracker = new disabled.CallTracker();
    const double = tracker.calls((number) => number * 2, 5);
    expect([double(2), tracker.calls()(), tracker.calls(3)()]).to.eql([4, undefined, undefined]);
    expect([tracker.getCalls(double), tracker.report(), tracker.reset(), tracker.verify()]).to.eql([
      [],
      [],
      undefined,
      undefined,
    ]);
  });

  it('Assert, where the runtime has it, has no-op methods', () => {
    expect(typeof disabled.Assert).to.equal(typeof require('node:assert').Assert);
    if (disabled.Assert)
      expect([new disabled.Assert().equal(1, 2), new disabled.Assert().fail()]).to.eql([
        undefined,
        undefined,
      ]);
  });

  it('the members that are not assertions keep working', () => {
    const fn = () => {};
    disabled.define('pair', disabled.spec.tuple('number', 'number'));
    expect([disabled.is.pair([1, 2]), disabled.is.pair([1]), disabled.spec('pair').is(1)]).to.eql([
      true,
      false,
      false,
    ]);
    expect(disabled.validate(1, 'string')).to.have.length(1);
    expect(samples.map(({ value }) => disabled.kindOf(value))).to.eql(
      samples.map(({ value }) => assert.kindOf(value)),
    );
    expect(disabled.defend(fn, ['string'])).to.equal(fn);
    expect(disabled).to.include({
      AssertionError: assert.AssertionError,
      EnhancedAssertionError: assert.EnhancedAssertionError,
    });
  });

  it('always has the same members, and they still assert', () => {
    disabled.register(null, { never: { check: () => false } });
    expect(expectFailure(() => disabled.always.never(1, 'v')).message).to.equal(
      'v (never) is required',
    );
    expect(expectFailure(() => disabled.strict.always.string(1, 'v')).message).to.include(
      'received',
    );
    expect([
      passes(disabled.always.equal, 1, '1'),
      passes(disabled.always.strict.equal, 1, '1'),
    ]).to.eql([true, false]);
    expect([
      passes(disabled.always, 0),
      passes(disabled.always.not.string, ''),
      disabled.always.enabled,
    ]).to.eql([false, false, true]);
    expect(
      passes(disabled.always.register({}, { never: { check: () => false } }).never, 1),
    ).to.equal(false);
  });

  it('a new instance starts with the types of the original, and is then independent', () => {
    const original = assert._setExports(false).register(null, { early: { check: Boolean } });
    const copy = original._setExports(true);
    original.register(null, { late: { check: Boolean } });
    copy.register(null, { own: { check: Boolean } });
    expect(['early' in copy, 'late' in copy, 'own' in original]).to.eql([true, false, false]);
    expect([passes(copy.early, 0), passes(original.early, 0)]).to.eql([true, false]);
  });
});
