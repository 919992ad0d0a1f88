// zone.js, which Angular uses, replaces the global Promise with a class of its own.
const { expect } = require('chai');
const { createProject } = require('../support/project');

const PROGRAM = `
const Native = Promise;
const loadZone = () => require(${JSON.stringify(require.resolve('zone.js/node'))});
if (process.argv[2] === 'before') loadZone();
const modules = [require('assert-prime'), require('assert-prime/core')];
if (process.argv[2] === 'after') loadZone();

async function describe(assert) {
  let isStarted = false;
  const thenable = { then: () => (isStarted = true) };
  const promises = [async () => 1, () => Promise.resolve(1)];
  const settle = (fn, returns) =>
    assert.defend(fn, [], returns)().then(String, (error) => error.message);
  assert.defend(() => thenable, [], 'string')();
  return {
    isReplaced: Promise !== Native,
    accepted: [...promises.map((fn) => fn()), thenable].map(assert.is.promise),
    kind: assert.kindOf(Promise.resolve()),
    good: await Promise.all(promises.map((fn) => settle(fn, 'number'))),
    bad: await Promise.all(promises.map((fn) => settle(fn, 'string'))),
    isStarted,
  };
}
Promise.all(modules.map(describe)).then((all) => console.log(JSON.stringify(all)));
`;

describe('promises under zone.js', () => {
  let project;
  before(() => (project = createProject().write({ 'zone.cjs': PROGRAM })));

  for (const order of ['before', 'after']) {
    it(`are accepted and awaited, if zone.js is loaded ${order} the library`, () => {
      const expected = {
        isReplaced: true,
        accepted: [true, true, false],
        kind: 'promise',
        good: ['1', '1'],
        bad: Array(2).fill('result (string) is required; received number 1'),
        isStarted: false,
      };
      expect(JSON.parse(project.node(['zone.cjs', order]))).to.eql([expected, expected]);
    });
  }
});
