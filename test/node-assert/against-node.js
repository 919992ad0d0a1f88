// Compares our implementation of `node:assert` with the running Node's. The platform tests run this
// file on Node 26.
const theirs = require('node:assert');
const { inspect } = require('node:util');
const { expect } = require('chai');
const fc = require('fast-check');
const { passes, seeded } = require('../support/outcome');
const ours = require('../support/portable');
const { error, expectations, subjects } = require('./thrown');
const { cycles, pairs, Point, OBJECTS_WITH_HIDDEN_STATE } = require('./values');

const RUNS = Number(process.env.RUNS ?? 6000);

/** Returns what the call did, leaving out the text of any message. */
async function getOutcome(call, args) {
  try {
    return { returned: await call() };
  } catch (error) {
    if (error?.name !== 'AssertionError')
      return { given: args.indexOf(error), name: error?.name, code: error?.code };
    // Node stores copies when it compares two errors, so an error is identified by its message.
    const identify = (value) =>
      value instanceof Error
        ? value.message
        : Object(value) === value
          ? args.indexOf(value)
          : inspect(value);
    return {
      ...error,
      actual: identify(error.actual),
      expected: identify(error.expected),
      keys: Object.keys(error).join(),
    };
  }
}

let nodeBugCount = 0;

/**
 * Whether this is a case in which Node 26 contradicts its own documentation. docs/browsers.md lists
 * these.
 */
function isKnownNodeBug(name, args, { code }) {
  const [actual, expected] = args.map((value) =>
    inspect(value, { depth: 9, breakLength: Infinity, compact: true }),
  );
  const hasNullElement = /([[{,]|\d':)\s+(null|undefined)[,\s]/.test(actual + expected);
  const treatsAsEqual = name.startsWith('not') === Boolean(code);
  const countViews = (text) => text?.split('DataView').length;
  const missedPairs = name.startsWith('partial') && code && /(Set|Map)\w*\([23]\)/.test(expected);
  return (
    missedPairs ||
    (/^(notD|d)eepEqual$/.test(name) && hasNullElement && treatsAsEqual) ||
    countViews(actual) !== countViews(expected)
  );
}

async function expectSameOutcome(name, args, getTarget = (assert) => assert) {
  const outcomes = [];
  for (const assert of [ours, theirs])
    outcomes.push(await getOutcome(() => getTarget(assert)[name](...args), args));
  const [mine, nodes] = outcomes;
  if (/deep/i.test(name) && mine.code !== nodes.code && isKnownNodeBug(name, args, nodes)) {
    nodeBugCount++;
    return 'returned' in mine;
  }
  expect(outcomes[0], `${name} of ${inspect(args, { depth: 9, breakLength: 300 })}`).to.eql(
    outcomes[1],
  );
  return 'returned' in outcomes[0];
}

const COMPARISONS = Object.keys(theirs).filter((name) => /equal$/i.test(name));

describe("our node:assert functions, compared with Node's", () => {
  it('are our own implementation, and none is missing', () => {
    expect(ours.deepEqual).not.to.equal(theirs.deepEqual);
    for (const variant of [ours, ours.strict])
      expect(variant).to.include.keys([...Object.keys(theirs), 'CallTracker']);
    expect(Object.getOwnPropertyNames(ours.Assert.prototype)).to.have.members(
      Object.getOwnPropertyNames(theirs.Assert.prototype),
    );
  });

  for (const [title, values, runs] of [
    ['values', pairs, RUNS],
    ['cycles', cycles, RUNS / 10],
  ]) {
    for (const name of COMPARISONS) {
      it(`agree on ${name} of ${title}`, async () => {
        const verdicts = new Set();
        const property = fc.asyncProperty(
          values,
          async (make) => void verdicts.add(await expectSameOutcome(name, make())),
        );
        await fc.assert(property, seeded(/^(deep|partial)/.test(name) ? runs : runs / 10));
        expect(verdicts.size).to.equal(title === 'cycles' && !/deep/i.test(name) ? 1 : 2);
      });
    }
  }

  it('never pass objects with hidden state that differ, or that Node rejects', () => {
    const others = [
      new Map([[1, 1]]),
      new Set([1]),
      new Date(1),
      /1/,
      new Error('1'),
      Object(1),
      {},
    ];
    for (const name of ['deepEqual', 'deepStrictEqual', 'partialDeepStrictEqual']) {
      for (const make of OBJECTS_WITH_HIDDEN_STATE) {
        expect(passes(ours[name], make(1), make(2)), `${name} of ${make}`).to.equal(false);
        for (const other of [...others, ...OBJECTS_WITH_HIDDEN_STATE.map((each) => each(1))]) {
          for (const args of [
            [make(1), other],
            [other, make(1)],
          ]) {
            if (passes(ours[name], ...args))
              expect(passes(theirs[name], ...args), `${name} of ${make}`).to.equal(true);
          }
        }
      }
    }
  });

  it('only rarely meet a known bug of Node', () => expect(nodeBugCount).to.be.below(RUNS / 100));

  const MESSAGES = [
    [],
    ['m'],
    [''],
    ['%s!', 1],
    [new RangeError('m')],
    [error, 1],
    [() => 'm'],
    [() => 5],
    [() => 'm', 1],
    [5],
    [null],
    [undefined],
    [{}],
  ];

  it('agree on every kind of message', async () => {
    const calls = [
      ['ok', 0],
      ['ok', 1],
      ['fail'],
      ['ifError'],
      ['equal', 1],
      ['match', 'a', /b/],
      ['match', 1, /1/],
      ['match', 'a', 'a'],
      ['doesNotMatch', 'a', /a/],
      ['doesNotMatch', 'a', /b/],
    ];
    for (const [name, ...args] of [
      ...calls,
      ...COMPARISONS.flatMap((each) => [
        [each, 1, 2],
        [each, 1, 1],
      ]),
    ]) {
      for (const message of MESSAGES) await expectSameOutcome(name, [...args, ...message]);
    }
  });

  it('agree on what is thrown and rejected', async () => {
    for (const name of ['throws', 'doesNotThrow', 'rejects', 'doesNotReject']) {
      for (const subject of subjects) {
        await expectSameOutcome(name, [subject]);
        for (const expected of expectations) {
          for (const message of [[], ['m'], [new RangeError('m')]])
            await expectSameOutcome(name, [subject, expected, ...message]);
        }
      }
    }
  });

  it('agree on the options of Assert', async () => {
    for (const options of [
      undefined,
      null,
      { strict: false },
      { skipPrototype: true },
      { diff: 'full' },
      { diff: 1 },
    ]) {
      for (const name of COMPARISONS) {
        for (const args of [
          [1, '1'],
          [new Point(), {}],
        ])
          await expectSameOutcome(name, args, ({ Assert }) => new Assert(options));
      }
    }
    await expectSameOutcome('Assert', []);
  });
});
