// For speed, the class checks cache a prototype, and `kindOf` caches a short list of candidates.
// These tests compare them with simple models that cache nothing.
const vm = require('node:vm');
const { reactive } = require('@vue/reactivity');
const { expect } = require('chai');
const fc = require('fast-check');
const assert = require('assert-prime');
const { seeded } = require('../support/outcome');
const { table } = require('../support/fixtures');
const { samples } = require('../support/samples');

const REALMS = [globalThis, vm.runInNewContext('globalThis')];
const isReference = (value) => Object(value) === value;
const tryOrFalse = (action) => {
  try {
    return action();
  } catch {
    return false;
  }
};

function listClasses(value) {
  const prototype = Object.getPrototypeOf(value);
  if (prototype === null) return [];
  return [
    ...(prototype.constructor?.prototype === prototype ? [prototype.constructor] : []),
    ...listClasses(prototype),
  ];
}

/** The rule that docs/types.md states, written without any optimisation. */
const createDuckTypeModel = (name, member, type, methods) => (value) => {
  const readMember = (source) => {
    const found = Reflect.get(source, member, value);
    return typeof found === 'function' ? found.call(value, '') : found;
  };
  const named = listClasses(value).filter((Class) => Class.name === name);
  if (typeof value !== 'object' || (!named.length && value[Symbol.toStringTag] !== name))
    return false;
  const hasMethods = () => methods.split(' ').every((key) => typeof value[key] === 'function');
  const native = named.find((Class) => /\[native code/.test(Class));
  return (
    tryOrFalse(() => hasMethods() && typeof readMember(value) === type) ||
    (readMember(native.prototype), true)
  );
};

const createInheritanceModel = (name) => (value) =>
  listClasses(value).some((Class) => Class.name === name && /\[native code/.test(Class));

const MODELS = {
  map: createDuckTypeModel('Map', 'size', 'number', 'get set has delete entries'),
  set: createDuckTypeModel('Set', 'size', 'number', 'add has delete values'),
  weakMap: createDuckTypeModel('WeakMap', 'has', 'boolean', 'get set delete'),
  weakSet: createDuckTypeModel('WeakSet', 'has', 'boolean', 'add delete'),
  url: createDuckTypeModel('URL', 'href', 'string', 'toJSON'),
  blob: createDuckTypeModel('Blob', 'size', 'number', 'slice'),
  abortSignal: createDuckTypeModel('AbortSignal', 'aborted', 'boolean', 'addEventListener'),
  error: createInheritanceModel('Error'),
  asyncFunc: (value) =>
    typeof value === 'function' && createInheritanceModel('AsyncFunction')(value),
  arrayBuffer: (value) =>
    createInheritanceModel('ArrayBuffer')(value) &&
    Reflect.get(ArrayBuffer.prototype, 'byteLength', value) >= 0,
};

const factories = Object.values(table)
  .flatMap((row) => row.samples.map((sample) => sample?.value ?? sample))
  .filter((make) => typeof make === 'function')
  .flatMap((make) => REALMS.map((realm) => () => make(realm)))
  // The tests change these values, so a factory that returns a shared value is left out.
  .filter((make) => isReference(make()) && make() !== make());
const prototypes = [
  null,
  ...samples
    .filter(({ value }) => isReference(value))
    .map(({ value }) => Object.getPrototypeOf(value)),
];

const define = (key, value) => (target) => (
  Reflect.defineProperty(target, key, { value, configurable: true }),
  target
);
const bound = (target, key) =>
  typeof target[key] === 'function' ? target[key].bind(target) : target[key];

const anyChange = fc.oneof(
  fc.constantFrom(
    (value) => Object.create(value),
    (value) => (typeof value === 'object' ? reactive(value) : value),
    (value) => new Proxy(value, {}),
    (value) => new Proxy(value, { get: bound }),
  ),
  fc
    .constantFrom('Map', 'Set', 'URL', 'Object', undefined)
    .map((tag) => define(Symbol.toStringTag, tag)),
  fc
    .tuple(
      fc.constantFrom('get', 'has', 'size', 'pipe', 'on', 'href', 'constructor'),
      fc.constantFrom(undefined, 1, () => true, Object),
    )
    .map((pair) => define(...pair)),
  fc
    .nat(prototypes.length - 1)
    .map((index) => (value) => Object.setPrototypeOf(value, prototypes[index])),
  fc.constant((value) => Object.setPrototypeOf(value, Object.create(Object.getPrototypeOf(value)))),
);

/** Each object is wrapped in a function, so that fast-check itself never reads it. */
const anyObject = fc
  .tuple(fc.constantFrom(...factories), fc.array(anyChange, { maxLength: 3 }))
  .map(([make, changes]) => {
    const value = changes.reduce((last, next) => tryOrFalse(() => next(last)) || last, make());
    return () => value;
  });

describe('caching', () => {
  it('does not change the verdict of a class check', () => {
    const passed = new Set();
    const property = fc.property(anyObject, (box) => {
      for (const [type, model] of Object.entries(MODELS)) {
        expect(assert.is[type](box()), type).to.equal(tryOrFalse(() => model(box())));
        if (assert.is[type](box())) passed.add(type);
      }
    });
    fc.assert(property, seeded(1500));
    expect([...passed]).to.have.members(Object.keys(MODELS));
  });

  it('does not stop kindOf from giving the first kind that the value has', () => {
    const kinds = new Set([
      ...samples.filter(({ value }) => isReference(value)).map(({ value }) => assert.kindOf(value)),
    ]);
    for (const name of ['func', 'object']) kinds.delete(name);
    const property = fc.property(anyObject, (box) => {
      const fallback = typeof box() === 'function' ? 'func' : 'object';
      expect(assert.kindOf(box())).to.equal(
        assert.kindsOf(box()).find((name) => kinds.has(name)) ?? fallback,
      );
    });
    fc.assert(property, seeded(1500));
  });
});
