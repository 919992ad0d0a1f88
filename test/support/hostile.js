// Values that are designed to make a check throw, hang or leak data. `SECRET` is a string that must
// never appear in an error.
const vm = require('node:vm');

const SECRET = 's3cret-Hunter2';

function explode() {
  throw new Error(SECRET);
}

function revoked(target) {
  const { proxy, revoke } = Proxy.revocable(target, {});
  revoke();
  return proxy;
}

const withThrowingTraps = (target) => new Proxy(target, new Proxy({}, { get: () => explode }));

const KEYS = [
  'length',
  'size',
  'then',
  'pipe',
  'on',
  'constructor',
  'name',
  'toString',
  'valueOf',
  '0',
];
const SYMBOLS = [Symbol.toStringTag, Symbol.iterator, Symbol.asyncIterator, Symbol.toPrimitive];

function withThrowingGetters(target) {
  for (const key of [...KEYS, ...SYMBOLS]) Reflect.defineProperty(target, key, { get: explode });
  return target;
}

function detached(view) {
  const buffer = new ArrayBuffer(8);
  const value = view(buffer);
  structuredClone(buffer, { transfer: [buffer] });
  return value;
}

const endlessPrototypeChain = new Proxy({}, { getPrototypeOf: () => endlessPrototypeChain });
const cyclic = { secret: SECRET };
cyclic.self = cyclic;

const hostile = [
  ...[{}, [], () => {}].flatMap((target) => [revoked(target), withThrowingTraps(target)]),
  ...[{}, [], () => {}, new Map(), new Date(), new Error(SECRET)].map(withThrowingGetters),
  Object.create(withThrowingGetters({})),
  Object.create(withThrowingTraps({})),
  // In Bun's engine, even `instanceof` never returns for this value, so a check for a class cannot.
  ...(globalThis.Bun ? [] : [endlessPrototypeChain]),
  new Proxy([], { get: () => Symbol(SECRET) }),
  // The tag is not the secret, because `actual` shows a tag as the class name, as in assert-plus.
  new Proxy([SECRET], { get: (_, key) => (key === Symbol.toStringTag ? undefined : SECRET) }),
  Object.create({ constructor: { name: SECRET } }),
  ...[[SECRET], new Map(), new Date(), () => {}].map((value) => Object.setPrototypeOf(value, null)),
  ...[Map, Set, Promise, URL, ArrayBuffer, Uint8Array, Date, Buffer].map((Class) =>
    Object.create(Class.prototype),
  ),
  ...[SECRET, 1, 10n, Symbol(SECRET)].map(Object),
  ...vm.runInNewContext('[[s], { s }, new Error(s), new RegExp(s), new Map([[s, s]])]', {
    s: SECRET,
  }),
  new Array(3),
  Object.assign(new Array(3), { 0: SECRET, 2: SECRET }),
  ...[(buffer) => buffer, (buffer) => new Uint8Array(buffer), (buffer) => new DataView(buffer)].map(
    detached,
  ),
  cyclic,
  SECRET,
  SECRET.repeat(20000),
  Symbol(SECRET),
  Buffer.from(SECRET),
  new URL(`https://user:${SECRET}@example.com`),
  2n ** 100000n,
  new Uint8Array(2 ** 24),
];

module.exports = { SECRET, hostile, revoked, explode };
