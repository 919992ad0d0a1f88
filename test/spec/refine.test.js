const { expect } = require('chai');
const { expectFailure } = require('../support/outcome');
const { describeForEntries, listFailures } = require('../support/specs');

describeForEntries('spec.refine', (base) => {
  const { spec } = base;
  const fields = { from: 'isoDate', to: 'isoDate' };
  const DateRange = spec.refine(fields, (range) => range.from < range.to, 'from before to');
  const good = { from: '2030-01-01', to: '2030-01-02' };
  const reversed = { from: good.to, to: good.from };
  const getMessage = (action) => expectFailure(action).message;

  it('passes a value that passes the spec and the predicate', () => {
    expect(listFailures(base, good, DateRange)).to.eql([]);
    expect(listFailures(base, reversed, DateRange)).to.eql([':from before to']);
    expect(getMessage(() => base.shape({ stay: reversed }, { stay: DateRange }, 'order'))).to.equal(
      'order.stay (from before to) is required; received object',
    );
  });

  it('runs the predicate only if the spec has passed', () => {
    const seen = [];
    const Logged = spec.refine(fields, (range) => seen.push(range));
    expect(listFailures(base, { from: 1, to: 2 }, Logged)).to.eql(['from:isoDate', 'to:isoDate']);
    expect(listFailures(base, null, spec.refine(Logged, seen.push.bind(seen)))).to.eql([':object']);
    expect(seen).to.eql([]);
  });

  it('shows the name of the predicate if there is no text', () => {
    const isEmpty = (text) => text === '';
    expect(listFailures(base, 'a', spec.refine('string', isEmpty))).to.eql([':isEmpty']);
  });

  it('shows the text for a predicate that returns a spec', () => {
    const Paid = spec.refine('object', () => spec({ paid: true }), 'paid');
    expect(listFailures(base, { paid: false }, Paid)).to.eql([':paid']);
    expect(listFailures(base, { paid: true }, Paid)).to.eql([]);
  });

  it('shows the text in every form of a named type, and in a field of one', () => {
    const assert = base.extend({
      dateRange: DateRange,
      booking: { stay: 'dateRange' },
      offer: { stay: 'dateRange|null' },
    });
    for (const each of [assert, assert.strict]) {
      const failures = [
        () => each.dateRange(reversed, 'stay'),
        () => each.optionalDateRange(reversed),
        () => each.arrayOfDateRange([good, reversed], 'stays'),
        () => each.booking({ stay: reversed }, 'booking'),
        () => each.offer({ stay: reversed }, 'offer'),
        () => each.shape([{ stay: reversed }], 'booking[]'),
      ];
      for (const action of failures) expect(getMessage(action)).to.include('from before to');
    }
    expect(getMessage(() => assert.strict.dateRange(reversed, 'stay'))).to.equal(
      'stay (dateRange) is required; received object; failed rule: from before to',
    );
    expect(getMessage(() => assert.dateRange({}, 'stay'))).not.to.include('from before to');
  });

  it('refuses bad arguments', () => {
    expect(() => spec.refine(fields)).to.throw(TypeError, '"predicate"');
    expect(() => spec.refine(fields, 'from before to')).to.throw(TypeError, '"predicate"');
    expect(() => spec.refine(fields, Boolean, Boolean)).to.throw(TypeError, '"text"');
    expect(() => spec(spec.refine(fields, async () => true))).to.throw(TypeError, 'async');
  });
});
