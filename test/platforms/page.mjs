/* global window, document */
// The page that browser.test.js opens. It uses the library, and posts what happened to the server.
import fixtures from './fixtures.mjs';
import core from './node_modules/assert-prime/dist/portable/core.mjs';
import assert from './node_modules/assert-prime/dist/portable/index.mjs';

function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}

let violations = 0;
document.addEventListener('securitypolicyviolation', () => violations++);

window.addEventListener('load', async () => {
  const frame = window.frames[0];
  const samples = [window, frame].flatMap((realm) => fixtures.createSamples(realm));
  const wrongVerdicts = samples.flatMap(({ title, value, types }) =>
    fixtures.typeNames
      .filter((type) => core.is[type](value) !== types.has(type))
      .map((type) => `${title} as ${type}`),
  );

  core.register(null, { money: { check: (value) => value >= 0 } });
  core.arrayOfMoney([1, 2]);
  const Order = core.spec({ lines: core.spec.arrayOf({ price: 'money' }) });
  const failure = thrownBy(() =>
    core.shape({ lines: [{ price: 1 }, { price: -1 }] }, Order, 'order'),
  );

  const observed = [];
  const observing = assert.observe((error) => observed.push(error));
  const getStack = (action) => (thrownBy(action) ?? observed.pop()).stack;
  const stacks = [
    getStack(function mine() {
      core.port(-1);
    }),
    getStack(function mine() {
      assert.port(-1);
    }),
    getStack(function mine() {
      assert(0);
    }),
    getStack(function mine() {
      assert.deepEqual([1], [2]);
    }),
    getStack(function mine() {
      observing.equal(1, 2);
    }),
    getStack(function mine() {
      observing(0);
    }),
    await (function mine() {
      return assert.rejects(async () => {}).catch((error) => error.stack);
    })(),
  ];

  const equal = [
    [new Headers({ a: 1 }), new Headers({ a: 1 })],
    [new Headers({ a: 1 }), new Headers({ a: 2 })],
    [new URL('a:1'), new URL('a:1')],
    [new URLSearchParams('a=1'), new URLSearchParams('a=2')],
    [new Blob(['a']), new Blob(['b'])],
    [document.createElement('p'), document.createElement('p')],
  ].map((pair) => !thrownBy(() => assert.deepStrictEqual(...pair)));

  const surplus = {
    spec: thrownBy(() => core.spec.not('string', 'number'))?.name,
    wholeNumber: thrownBy(() => core.spec.not(null, 0))?.name,
    callbacks: [
      ...Array.from(['string'], core.spec.optional),
      ...['string'].map(core.spec.optional),
    ].map(({ is }) => [is(null), is(1)]),
  };

  // A violation is reported in a later task.
  await new Promise((resolve) => setTimeout(resolve, 100));
  const report = {
    globals: `${typeof process} ${typeof Buffer}`,
    enabled: core.enabled,
    violations,
    evalError: thrownBy(() => new Function('')).name,
    isOtherRealm: frame.Map !== Map,
    sampleCount: samples.length,
    wrongVerdicts,
    message: failure.message,
    stacks,
    equal,
    surplus,
  };
  await fetch('/', { method: 'POST', body: JSON.stringify(report) });
});
