// Generates tables for `extend` with sample values, and writes a program which compiles only if the
// inferred types give the same verdicts as the checks.
const fc = require('fast-check');
const base = require('assert-prime/core');

/** `unit` and `email` replace built-in types. */
const FIRST_NAMES = ['money', 'unit', 'order', 'email'];
const CHAINED_NAMES = ['event', 'batch'];

/**
 * A value to put in the place of a primitive. Each passes all of the leaves that have its type,
 * except the literals, so the compiler knows enough to give the check's verdict.
 */
const PRIMITIVES = ['text', 1, true, undefined];

/** Specs without parts, as source text, and a value that passes each. */
const LEAVES = [
  [`'string'`, 'a'],
  [`'uint'`, 7],
  [`'bool'`, false],
  [`'port?'`, null],
  [`"'kg' | 'g'"`, 'g'],
  [`'number[]|nonEmptyString'`, [0.5]],
  ['/t/', 'tea'],
  ['404', 404],
  ['base.is.string', 'b'],
  // A compiled spec keeps the built-in meaning of `unit`.
  [`base.spec('unit')`, 0.5],
];

/**
 * Each kind of spec that has parts. A spec is its source `text` and a function that creates a
 * passing value. `fuel` limits the depth of that value, because an entry may refer to itself.
 */
const KINDS = [
  (a, b) => ({
    text: `{ a: ${a.text}, b: ${b.text} }`,
    sample: (fuel) => ({ a: a.sample(fuel), b: b.sample(fuel) }),
  }),
  (a) => ({ text: `spec.exact({ c: ${a.text} })`, sample: (fuel) => ({ c: a.sample(fuel) }) }),
  (a) => ({ text: `spec.optional(${a.text})`, sample: a.sample }),
  (a) => ({ text: `spec.named('part', ${a.text})`, sample: a.sample }),
  (a) => ({ text: `spec.refine(${a.text}, () => true)`, sample: a.sample }),
  (a) => ({ text: `spec.lazy(() => (${a.text}))`, sample: a.sample }),
  (a) => ({ text: `spec.arrayOf(${a.text})`, sample: (fuel) => [a.sample(fuel)] }),
  (a) => ({ text: `spec.setOf(${a.text})`, sample: (fuel) => new Set([a.sample(fuel)]) }),
  (a) => ({ text: `spec.recordOf(${a.text})`, sample: (fuel) => ({ key: a.sample(fuel) }) }),
  (a) => ({
    text: `spec.recordOf('uint', ${a.text})`,
    sample: (fuel) => ({ 404: a.sample(fuel) }),
  }),
  (a) => ({
    text: `spec.mapOf('string', ${a.text})`,
    sample: (fuel) => new Map([['key', a.sample(fuel)]]),
  }),
  (a, b) => ({
    text: `spec.tuple(${a.text}, ${b.text})`,
    sample: (fuel) => [a.sample(fuel), b.sample(fuel)],
  }),
  (a, b) => ({
    text: `spec.allOf({ d: ${a.text} }, { e: ${b.text} })`,
    sample: (fuel) => ({ d: a.sample(fuel), e: b.sample(fuel) }),
  }),
  (a, b, pick) => ({
    text: `spec.anyOf({ type: "'x'", f: ${a.text} }, { type: "'y'", g: ${b.text} })`,
    sample: (fuel) =>
      pick([true, false]) ? { type: 'x', f: a.sample(fuel) } : { type: 'y', g: b.sample(fuel) },
  }),
  (a) => ({ text: `spec.anyOf('bigint', ${a.text})`, sample: a.sample }),
];

/** Adds entries to `entries`, and returns the source text of their table. */
function createTable(names, entries, pick) {
  const visible = [...entries.keys(), ...names];
  const createLeaf = () => {
    const [text, value] = pick(LEAVES);
    return { text, sample: () => value };
  };
  // An array can be empty, so it may name any entry, even its own.
  const createList = (name) => ({
    text: pick([`'${name}[]'`, `spec.arrayOf('${name}')`]),
    sample: (fuel) => (fuel > 0 ? [entries.get(name).sample(fuel - 1)] : []),
  });
  const createName = (name) => ({ text: `'${name}'`, sample: entries.get(name).sample });
  const createSpec = (depth) => {
    if (depth > 0)
      return pick(KINDS)(createSpec(depth - 1), createSpec(pick([0, depth - 1])), pick);
    const kind = pick(entries.size > 0 ? ['leaf', 'list', 'name', 'name'] : ['leaf', 'list']);
    if (kind === 'leaf') return createLeaf();
    return kind === 'list' ? createList(pick(visible)) : createName(pick([...entries.keys()]));
  };
  for (const name of names) entries.set(name, createSpec(pick([0, 1, 2, 3])));
  return `{ ${names.map((name) => `${name}: ${entries.get(name).text}`).join(',\n')} }`;
}

/** Returns a copy of the value in which one primitive has another type. */
function changePrimitive(value, pick) {
  if (value instanceof Set) return new Set(changePrimitive([...value], pick));
  if (value instanceof Map) return new Map([['key', changePrimitive(value.get('key'), pick)]]);
  if (value === null || typeof value !== 'object')
    return pick(PRIMITIVES.filter((other) => typeof other !== typeof value));
  const key = pick(Object.keys(value));
  if (key === undefined) return value;
  return Object.assign(structuredClone(value), { [key]: changePrimitive(value[key], pick) });
}

/** `setOf` and `mapOf` are declared in the program, where they take the expected element type. */
function print(value) {
  if (value instanceof Set) return `setOf(${print([...value][0])})`;
  if (value instanceof Map) return `mapOf(${print(value.get('key'))})`;
  if (Array.isArray(value)) return `[${value.map(print)}]`;
  if (value === null || typeof value !== 'object') return String(JSON.stringify(value));
  return `{ ${Object.entries(value).map(([key, field]) => `${key}: ${print(field)}`)} }`;
}

function createCase(pick, verdicts) {
  const entries = new Map();
  const first = createTable(FIRST_NAMES, entries, pick);
  const chained = createTable(CHAINED_NAMES, entries, pick);
  const create = new Function('base', 'spec', `return base.extend(${first}).extend(${chained})`);
  const own = create(base, base.spec);
  const tests = [...entries].map(([name, { sample }]) => {
    const good = [sample(0), sample(2)];
    const lines = [...good, ...[...good, ...good].map((each) => changePrimitive(each, pick))].map(
      (value) => {
        const passes = own.is[name](value);
        verdicts[passes ? 'passed' : 'failed']++;
        return `${passes ? '' : '// @ts-expect-error\n'}slot = ${print(value)};`;
      },
    );
    return `(value: unknown) => { own.${name}(value); let slot: typeof value;\n${lines.join('\n')}\n};`;
  });
  return `{
const first = ${first} as const;
const chained = ${chained} as const;
const earlier: Extended<typeof first> = base.extend(first);
const own: Extended<typeof chained, typeof earlier> = earlier.extend(chained);
${tests.join('\n')}
}`;
}

/** Returns a group for `compile`, and the numbers of its samples that passed and failed. */
function createAgreementProgram(count, seed) {
  const [numbers] = fc.sample(fc.infiniteStream(fc.noBias(fc.nat())), { seed, numRuns: 1 });
  const pick = (choices) => choices[numbers.next().value % choices.length];
  const verdicts = { passed: 0, failed: 0 };
  const agreement = `import base, { type Extended } from 'assert-prime/core';
const { spec } = base;
declare function setOf<T = never>(item: [T][T extends unknown ? 0 : never]): Set<T>;
declare function mapOf<T = never>(value: [T][T extends unknown ? 0 : never]): Map<string, T>;
${Array.from({ length: count }, () => createCase(pick, verdicts)).join('\n')}`;
  const options = { types: [], lib: ['es2020'], skipLibCheck: true };
  return { sources: { agreement }, options, verdicts };
}

module.exports = { createAgreementProgram };
