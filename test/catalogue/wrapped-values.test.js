// The maps, sets and dates that other libraries wrap or replace.
const { statSync } = require('node:fs');
const FakeTimers = require('@sinonjs/fake-timers');
const { reactive, readonly } = require('@vue/reactivity');
const { expect } = require('chai');
const { createDraft, enableMapSet } = require('immer');
const { describeForEntries, listFailures } = require('../support/specs');

enableMapSet();

describeForEntries('checks of values from other libraries', (assert) => {
  const { is, spec } = assert;
  const wrappers = {
    "Immer's draft": createDraft,
    "Vue's reactive": reactive,
    "Vue's readonly": readonly,
  };

  for (const [title, wrap] of Object.entries(wrappers)) {
    it(`read ${title} of a map or a set through its own methods`, () => {
      const [map, set] = [wrap(new Map([['a', 1]])), wrap(new Set([1]))];
      expect([map, set].map(assert.kindOf)).to.eql(['map', 'set']);
      expect(listFailures(assert, map, spec.mapOf('string', 'string'))).to.eql(['a:string']);
      expect(listFailures(assert, set, spec.setOf('string'))).to.eql(['0:string']);
      expect([
        is.nonEmpty(map),
        is.lengthOf(set, 1),
        is.contains(set, 1),
        is.oneOf(1, set),
        spec.oneOf(set).is(1),
      ]).to.eql(Array(5).fill(true));
    });
  }

  it('find an object in a reactive array', () => {
    const item = {};
    expect([item, {}].map((each) => is.contains(reactive([item]), each))).to.eql([true, false]);
  });

  it('recognise real and fake dates under fake timers', () => {
    const { mtime } = statSync('.');
    const clock = FakeTimers.install({ toFake: ['Date'] });
    const verdicts = [mtime, new Date(), new Date(NaN)].map(is.validDate);
    clock.uninstall();
    expect(verdicts).to.eql([true, true, false]);
  });

  it('reject an object that only looks like a map', () => {
    const Unrelated = class Map {
      size = 3;
      get() {}
    };
    const fakes = [
      new Unrelated(),
      new Proxy(new Map(), {}),
      Object.create(Map.prototype),
      { [Symbol.toStringTag]: 'Map', size: 0 },
    ];
    expect(fakes.filter(is.map)).to.have.length(0);
  });
});
