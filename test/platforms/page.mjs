/* global window, document */
import fixtures from './fixtures.mjs';
import assert from './node_modules/assert-prime/dist/portable/core.mjs';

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
    failure: failure.stack,
  };
  console.log(JSON.stringify(report));
});
