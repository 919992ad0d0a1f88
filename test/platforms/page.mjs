/* global window, document */
import fixtures from './fixtures.mjs';
import assert from './node_modules/assert-prime/dist/portable/core.mjs';
import whole from './node_modules/assert-prime/dist/portable/index.mjs';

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
  const samples = [window, frame].flatMap((realm) => fixtures.samplesIn(realm));
  const misjudged = samples.flatMap(({ title, value, types }) =>
    fixtures.typeNames
      .filter((type) => assert.is[type](value) !== types.has(type))
      .map((type) => `${title} as ${type}`),
  );

  assert.register(null, { money: { check: (value) => value >= 0 } });
  assert.arrayOfMoney([1, 2]);
  const Order = assert.spec({ lines: assert.spec.arrayOf({ price: 'money' }) });
  const failure = thrownBy(() =>
    assert.shape({ lines: [{ price: 1 }, { price: -1 }] }, Order, 'order'),
  );

  const observed = [];
  const soft = whole.observe((error) => observed.push(error));
  const stackOf = (action) => (thrownBy(action) ?? observed.pop()).stack;
  const stacks = [
    stackOf(function mine() {
      assert.port(-1);
    }),
    stackOf(function mine() {
      whole.port(-1);
    }),
    stackOf(function mine() {
      whole(0);
    }),
    stackOf(function mine() {
      whole.deepEqual([1], [2]);
    }),
    stackOf(function mine() {
      soft.equal(1, 2);
    }),
    stackOf(function mine() {
      soft(0);
    }),
    await (function mine() {
      return whole.rejects(async () => {}).catch((error) => error.stack);
    })(),
  ];

  const equal = [
    [new Headers({ a: 1 }), new Headers({ a: 1 })],
    [new Headers({ a: 1 }), new Headers({ a: 2 })],
    [new URL('a:1'), new URL('a:1')],
    [new URLSearchParams('a=1'), new URLSearchParams('a=2')],
    [new Blob(['a']), new Blob(['b'])],
    [document.createElement('p'), document.createElement('p')],
  ].map((pair) => !thrownBy(() => whole.deepStrictEqual(...pair)));

  // A violation is reported in a later task.
  await new Promise((resolve) => setTimeout(resolve, 100));
  const report = {
    globals: `${typeof process} ${typeof Buffer}`,
    enabled: assert.enabled,
    violations,
    evalError: thrownBy(() => new Function('')).name,
    isOtherRealm: frame.Map !== Map,
    judged: samples.length,
    misjudged,
    message: failure.message,
    stacks,
    equal,
  };
  await fetch('/', { method: 'POST', body: JSON.stringify(report) });
});
