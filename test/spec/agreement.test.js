// Checks random specs against a model. Each case has a spec (`source`), a plain predicate with the
// same meaning (`model`), and a generator of values that match or nearly match (`values`).
const { expect } = require('chai');
const fc = require('fast-check');
const assert = require('assert-prime');
const { seeded } = require('../support/outcome');
const { listFailures } = require('../support/specs');

const { spec } = assert;
const junk = fc.constantFrom(
  null,
  undefined,
  0,
  1,
  2,
  'a',
  '',
  [],
  [1],
  {},
  { a: 1 },
  new Set([1]),
);
const mostly = (good) => fc.oneof({ arbitrary: good, weight: 6 }, { arbitrary: junk, weight: 1 });
const few = (item) => fc.array(item, { maxLength: 3 });
const createCase = (source, model, values) => ({ source, model, values: mostly(values) });
const isObject = (value) => typeof value === 'object' && value !== null;
const isPlain = (value) => isObject(value) && Object.getPrototypeOf(value) === Object.prototype;
const field = (value, key) => (Object.hasOwn(value, key) ? value[key] : undefined);

const leaves = [
  createCase("'a'|'b'", (v) => v === 'a' || v === 'b', fc.constant('b')),
  createCase(1, (v) => v === 1, fc.constant(1)),
  createCase('string', (v) => typeof v === 'string', fc.constant('a')),
  createCase('bit?', (v) => [0, 1, null, undefined].includes(v), fc.constant(1)),
  createCase(
    'string[]|null',
    (v) => v === null || (Array.isArray(v) && v.every((e) => typeof e === 'string')),
    fc.constant(['a']),
  ),
  createCase(/^a/, (v) => typeof v === 'string' && v[0] === 'a', fc.constant('ab')),
  createCase(
    (v) => v === 2,
    (v) => v === 2,
    fc.constant(2),
  ),
];

function fields(keys, parts, exact) {
  const each = (pick) => Object.fromEntries(keys.map((key, index) => [key, pick(parts[index])]));
  const source = each((part) => part.source);
  const model = (v) =>
    (exact ? isPlain(v) : isObject(v)) &&
    keys.every((key, index) => parts[index].model(field(v, key))) &&
    (!exact || Object.keys(v).every((key) => keys.includes(key)));
  const values = fc
    .tuple(...parts.map((part) => part.values))
    .map((all) => Object.fromEntries(keys.map((key, index) => [key, all[index]])));
  return createCase(exact ? spec.exact(source) : source, model, values);
}

const tagged = (tag, part) =>
  fields(['t', 'a'], [createCase(`'${tag}'`, (v) => v === tag, fc.constant(tag)), part], false);

const either = (a, b) =>
  createCase(
    spec.anyOf(a.source, b.source),
    (v) => a.model(v) || b.model(v),
    fc.oneof(a.values, b.values),
  );

const builders = [
  either,
  (a, b) => either(tagged('x', a), tagged('y', b)),
  (a) => createCase(spec.named('mine', a.source), a.model, a.values),
  (a, b) => fields(['a', 'constructor'], [a, b], false),
  (a, b) => fields(['__proto__', 'x"y'], [a, b], false),
  (a, b) => fields(['a', 'b'], [a, b], true),
  (a) =>
    createCase(
      spec.optional(a.source),
      (v) => v === null || v === undefined || a.model(v),
      a.values,
    ),
  (a) => createCase(spec.not(a.source), (v) => !a.model(v), junk),
  (a) =>
    createCase(spec.arrayOf(a.source), (v) => Array.isArray(v) && v.every(a.model), few(a.values)),
  (a) =>
    createCase(
      spec.setOf(a.source),
      (v) => v instanceof Set && [...v].every(a.model),
      few(a.values).map((all) => new Set(all)),
    ),
  (a) =>
    createCase(
      spec.recordOf(a.source),
      (v) => isPlain(v) && Object.values(v).every(a.model),
      few(a.values).map((all) => ({ ...all })),
    ),
  (a, b) => createCase(spec.allOf(a.source, b.source), (v) => a.model(v) && b.model(v), a.values),
  (a, b) =>
    createCase(
      spec.tuple(a.source, b.source),
      (v) => Array.isArray(v) && v.length === 2 && a.model(v[0]) && b.model(v[1]),
      fc.tuple(a.values, b.values),
    ),
  (a, b) =>
    createCase(
      spec.mapOf(a.source, b.source),
      (v) => v instanceof Map && [...v].every(([k, e]) => a.model(k) && b.model(e)),
      few(fc.tuple(a.values, b.values)).map((all) => new Map(all)),
    ),
];

const anySpec = (depth) =>
  depth === 0
    ? fc.constantFrom(...leaves)
    : fc
        .tuple(
          fc.constantFrom(...builders, (a) => a),
          anySpec(depth - 1),
          anySpec(depth - 1),
        )
        .map(([build, a, b]) => build(a, b));

describe('all the ways to check a spec', () => {
  it('agree with each other and with a model, on random specs and values', () => {
    const verdicts = { true: 0, false: 0 };
    const pair = fc
      .nat(4)
      .chain(anySpec)
      .chain((specCase) => fc.tuple(fc.constant(specCase), specCase.values));
    const property = fc.property(pair, ([{ source, model }, value]) => {
      const fits = listFailures(assert, value, source).length === 0;
      verdicts[fits]++;
      expect(fits).to.equal(model(value));
    });
    fc.assert(property, seeded(800));
    expect(Math.min(verdicts.true, verdicts.false)).to.be.above(150);
  });

  it('agree with a model on random cyclic graphs', () => {
    const instance = assert._setExports(false);
    instance.define({
      red: { red: 'bit', to: 'node[]' },
      blue: { to: 'red[]', blue: 'bit' },
      node: 'blue|red',
    });
    const colour = fc.constantFrom(1, 1, 1, 2);
    const graph = fc.array(fc.tuple(colour, colour, few(fc.nat(5))), {
      minLength: 6,
      maxLength: 6,
    });
    const property = fc.property(graph, (rows) => {
      const nodes = rows.map(([red, blue]) => ({ red, blue }));
      nodes.forEach((node, index) => (node.to = rows[index][2].map((target) => nodes[target])));
      // The model assumes that every node passes, then removes nodes until nothing changes.
      const [red, blue] = [new Set(nodes), new Set(nodes)];
      for (let round = 0; round < 12; round++) {
        for (const node of nodes) {
          if (node.red !== 1 || !node.to.every((to) => red.has(to) || blue.has(to)))
            red.delete(node);
          if (node.blue !== 1 || !node.to.every((to) => red.has(to))) blue.delete(node);
        }
      }
      expect(nodes.map((node) => listFailures(instance, node, 'red').length === 0)).to.eql(
        nodes.map((node) => red.has(node)),
      );
      expect(nodes.map(instance.is.blue)).to.eql(nodes.map((node) => blue.has(node)));
    });
    fc.assert(property, seeded(100));
  });
});
