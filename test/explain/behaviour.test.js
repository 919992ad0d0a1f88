// An explained program behaves exactly as the original does.
const { expect } = require('chai');
const fc = require('fast-check');
const { seeded } = require('../support/outcome');
const { CAUGHT, POSITIONS, PRELUDE, statement } = require('./programs');
const { run } = require('./run');

/** What the body of an async generator logged and threw. */
async function outcomeOf(body, isExplained) {
  const program = `${PRELUDE} return (async function* () { try { ${body} } ${CAUGHT} return [log, String(n)]; }).call(o);`;
  const steps = run(program, { isExplained });
  for (let step = await steps.next(); ; step = await steps.next(step.value))
    if (step.done) return step.value;
}

async function expectSame(body) {
  const plain = await outcomeOf(body, false);
  expect(await outcomeOf(body, true), body).to.eql(plain);
  return plain[0];
}

describe('an explained program', () => {
  for (const body of POSITIONS) {
    it(`behaves the same: ${body.slice(0, 70)}`, async () => {
      expect((await expectSame(body)).at(-1)).to.match(/^(Assertion|Range|Type)Error$/);
    });
  }

  it('passes a label to a type that another file added, but not to a helper', () => {
    const body = `const own = assert.extend(JSON.parse('{ "money": "uint" }')), price = -1;
      let count;
      Object.assign(own, { helper: (...args) => (count = args.length) });
      own.helper(price);
      try { own.money(price); } catch (error) { return [count, error.message]; }`;
    const [count, message] = run(body);
    expect(count).to.equal(1);
    expect(message).to.match(/^price \(money\) is required/);
  });

  it('behaves the same, for generated expressions', async () => {
    const endings = new Set();
    const property = fc.asyncProperty(statement, async (text) => {
      endings.add((await expectSame(`${text}; note('passed');`)).at(-1));
    });
    await fc.assert(property, seeded(1000));
    expect([...endings]).to.include.members(['passed', 'AssertionError', 'TypeError']);
  });
});
