// Generates pairs of values that are equal or nearly equal, of every kind that Node's documentation
// of deep equality names.
const { reactive } = require('@vue/reactivity');
const fc = require('fast-check');

class Point {}
class LyingDate extends Date {
  valueOf() {
    return 0;
  }
  getTime() {
    return 0;
  }
}
class SetWithGet extends Set {
  get() {}
}
class LyingNumber extends Number {
  valueOf() {
    return 0;
  }
}
class LyingBytes extends Uint8Array {
  findIndex() {
    return -1;
  }
}
const TAGS = ['Object', 'Map', 'Date', 'Float32Array'];
// The classes whose prototypes are given to other objects. `Map` and `Set` are left out: Node
// throws on a set or a map that has lost its methods, and on a `size` getter of another class.
const BORROWED = [WeakSet, Point, Promise, Object];
const tagged = (value, tag) => Object.defineProperty(value, Symbol.toStringTag, { value: tag });

const SYMBOL = Symbol('s');
const fn = () => {};
const SHARED = { weak: new WeakMap(), promise: Promise.resolve() };

const PRIMITIVES = [0, -0, 1, '1', '', NaN, null, undefined, true, false, 1n, 'a', SYMBOL, fn];
const KEYS = ['a', 'b', '0', SYMBOL, 'constructor'];
const small = fc.nat(3);

const fill = (target, items) =>
  items.reduce((all, item, index) => Object.assign(all, { [KEYS[index]]: item }), target);
const numbers = (items) => items.map((item) => (typeof item === 'number' ? item : 2));

// Node treats a weak collection or a promise as unequal to itself when it is a key.
const asKey = (item) =>
  [WeakMap, WeakSet, Promise].some((Class) => item instanceof Class) ? 'opaque' : item;

/** Each factory creates a value from a number from 0 to 3 and a few other values. */
const FACTORIES = [
  (n, items) => fill({}, items),
  (n, items) => fill([{}, new Point(), Object.create(null), []][n], items),
  (n, items) => items,
  (n, items) => (delete items[n], items),
  (n, items) => new Set(items.map(asKey)),
  (n, items) =>
    new Map(items.map((item, index) => [asKey(item), items[(index + n) % items.length]])),
  (n, items) => new Map(items.map((item, index) => [PRIMITIVES[index + n], item])),
  (n, items) => fill(new Date(n === 3 ? NaN : n), items.slice(1)),
  (n) => Object.assign([/a/, /a/g, /b/, /a/g][n], { lastIndex: n >> 1 }),
  (n, items) =>
    new [Error, TypeError][n % 2](['', 'a'][n >> 1], ...items.map((cause) => ({ cause }))),
  (n, items) => new AggregateError(items, 'a'),
  (n, [item]) => Object(typeof item === 'object' || item === undefined ? n : item),
  (n, items) => [Uint8Array, Float64Array, Int16Array, Buffer][n].from(numbers(items)),
  (n, items) =>
    ((buffer) => (n % 2 ? buffer : new DataView(buffer)))(Uint8Array.from(numbers(items)).buffer),
  (n) => [new WeakMap(), new WeakSet(), SHARED.weak, SHARED.promise][n],
  (n) => new URL(`a:${n}`),
  (n, items) =>
    Object.defineProperty(fill({}, items), n % 2 ? 'hidden' : Symbol.toStringTag, {
      value: `t${n}`,
    }),
  (n, items) =>
    (function () {
      return arguments;
    })(...items),
  // Subclasses whose overrides would hide what they hold.
  (n) => new LyingDate(n),
  (n, items) => new SetWithGet(items.map(asKey)),
  (n) => new LyingNumber(n),
  (n, items) => LyingBytes.from(numbers(items)),
  // Forged tags, on real instances and on a plain object.
  (n, items) => tagged(new Map(items.map((item, index) => [index, item])), TAGS[n]),
  (n, items) => tagged(new Date(items.length), TAGS[n]),
  (n, items) => tagged(fill({}, items), TAGS[n]),
  // Objects with the prototype of another class.
  (n, items) => Object.setPrototypeOf(new Date(items.length), BORROWED[n].prototype),
  (n, items) => Object.setPrototypeOf(Object(items.length), BORROWED[n].prototype),
  (n, items) => Object.setPrototypeOf(items, BORROWED[n].prototype),
  (n, items) => new Proxy(n % 2 ? items : fill({}, items), {}),
];

/** To the engine, these are plain objects, so Node compares only their keys. */
const OBJECTS_WITH_HIDDEN_STATE = [
  (n) => new Proxy(new Map([[n, n]]), {}),
  (n) => new Proxy(new Set([n]), {}),
  (n) => new Proxy(new Date(n), {}),
  (n) => new Proxy(RegExp(n), {}),
  (n) => new Proxy(new Error(n), {}),
  (n) => new Proxy(Object(n), {}),
  (n) => reactive(new Map([[1, n]])),
  (n) => reactive(new Set([n])),
  (n) => new URLSearchParams({ n }),
  (n) => new Headers({ n }),
  (n) => new Blob([String(n)]),
];

// A recipe describes a value, so that the value can be built twice. It is either an index into
// `PRIMITIVES`, or an index into `FACTORIES` with that factory's inputs.
const { anyRecipe } = fc.letrec((tie) => ({
  anyRecipe: fc.oneof({ maxDepth: 3 }, fc.nat(PRIMITIVES.length - 1), {
    weight: 3,
    arbitrary: fc.tuple(
      fc.nat(FACTORIES.length - 1),
      small,
      fc.array(tie('anyRecipe'), { maxLength: 3 }),
    ),
  }),
}));

const build = (recipe) =>
  typeof recipe === 'number'
    ? PRIMITIVES[recipe]
    : FACTORIES[recipe[0]](recipe[1], recipe[2].map(build));

/**
 * Returns the recipe with one small change. The list of numbers chooses the change and its place.
 */
function mutate(recipe, [choice, ...rest]) {
  if (choice === undefined) return recipe;
  if (typeof recipe === 'number') return (recipe + choice) % PRIMITIVES.length;
  const [factory, n, items] = recipe;
  if (choice === 0) return [factory, (n + 1) % 4, items];
  if (choice === 1) return [factory, n, items.slice(0, -1)];
  if (choice === 2) return [factory, n, items.slice(1).concat(items.slice(0, 1))];
  if (choice === 3) return [(factory + 1) % FACTORIES.length, n, items];
  return [
    factory,
    n,
    items.map((item, index) => (index === choice % items.length ? mutate(item, rest) : item)),
  ];
}

const pairs = fc
  .tuple(anyRecipe, fc.array(fc.nat(9), { maxLength: 3 }), fc.boolean())
  .map(([recipe, changes, isSwapped]) =>
    isSwapped ? [mutate(recipe, changes), recipe] : [recipe, mutate(recipe, changes)],
  )
  .map((recipes) => () => recipes.map(build));

/** Creates objects, arrays, sets and maps that each point to one of them, which forms a cycle. */
function createCycle(rows) {
  const nodes = rows.map(([kind]) => [{}, [], new Set(), new Map()][kind]);
  rows.forEach(([kind, to], index) => {
    const [node, next] = [nodes[index], nodes[to % nodes.length]];
    if (kind === 2) node.add(next);
    else if (kind === 3) node.set('k', next);
    else node[0] = next;
  });
  return nodes[0];
}

const rows = fc.array(fc.tuple(fc.constantFrom(0, 0, 0, 1, 2, 3), small), {
  minLength: 1,
  maxLength: 4,
});
const cycles = fc
  .tuple(rows, fc.option(rows, { freq: 2 }))
  .map(([a, b]) => () => [createCycle(a), createCycle(b ?? a)]);

module.exports = { pairs, cycles, Point, OBJECTS_WITH_HIDDEN_STATE };
