// The hand-written check that each built-in check is compared with, as an expression on `v`.
const matching = (pattern) => `typeof v === 'string' && ${pattern}.test(v)`;
const between = (min, max) => `Number.isInteger(v) && v >= ${min} && v <= ${max}`;
// `URL.canParse` is faster, but once Node 20 has optimised it, it rejects a host such as é.com.
const parsed = (protocol) => `typeof v === 'string' && ${protocol}.test(new URL(v).protocol)`;
const tagged = (tag) => `v?.[Symbol.toStringTag] === '${tag}'`;
const having = (...methods) =>
  methods.map((name) => `typeof v?.${name} === 'function'`).join(' && ');

const CLASSES =
  `Date RegExp Promise Error Map Set WeakMap WeakSet WeakRef ArrayBuffer SharedArrayBuffer
  DataView Int8Array Uint8Array Uint8ClampedArray Int16Array Uint16Array Int32Array Uint32Array
  Float16Array Float32Array Float64Array BigInt64Array BigUint64Array URL URLSearchParams AbortSignal
  Blob FormData ReadableStream WritableStream`.split(/\s+/);

const SIZE = `(typeof v === 'string' || Array.isArray(v) ? v.length : v instanceof Map || v instanceof Set ? v.size
  : v?.constructor === Object ? Object.keys(v).length : NaN)`;
const LABEL = '[a-z\\d](?:[a-z\\d-]{0,61}[a-z\\d])?';
const IS_DAY = `new Date(v.slice(0, 10)).getUTCDate() === +v.slice(8, 10)`;

const types = {
  bool: "typeof v === 'boolean'",
  boolean: "typeof v === 'boolean'",
  func: "typeof v === 'function'",
  function: "typeof v === 'function'",
  string: "typeof v === 'string'",
  symbol: "typeof v === 'symbol'",
  bigint: "typeof v === 'bigint'",
  object: "typeof v === 'object' && v !== null",
  undefined: 'v === undefined',
  null: 'v === null',
  nullish: 'v == null',
  defined: 'v !== undefined',
  primitive: "v === null || (typeof v !== 'object' && typeof v !== 'function')",
  propertyKey: "typeof v === 'string' || typeof v === 'number' || typeof v === 'symbol'",

  number: "typeof v === 'number' && !Number.isNaN(v)",
  finite: 'Number.isFinite(v)',
  nan: 'Number.isNaN(v)',
  integer: 'Number.isInteger(v)',
  safeInteger: 'Number.isSafeInteger(v)',
  uint: between(0, Infinity),
  positiveInteger: between(1, Infinity),
  float: 'Number.isFinite(v) && !Number.isInteger(v)',
  infinite: 'v === Infinity || v === -Infinity',
  positive: "typeof v === 'number' && v > 0",
  negative: "typeof v === 'number' && v < 0",
  nonNegative: "typeof v === 'number' && v >= 0",
  zero: 'v === 0',
  odd: 'Number.isInteger(v) && v % 2 !== 0',
  even: 'Number.isInteger(v) && v % 2 === 0',
  bit: 'v === 0 || v === 1',
  unit: "typeof v === 'number' && v >= 0 && v <= 1",
  port: between(0, 65535),
  systemPort: between(0, 1023),
  userPort: between(1024, 65535),

  emptyString: "v === ''",
  nonEmptyString: "typeof v === 'string' && v !== ''",
  nonBlankString: "typeof v === 'string' && v.trim() !== ''",
  numericString: matching(/^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i),
  lowerCase: "typeof v === 'string' && v === v.toLowerCase()",
  upperCase: "typeof v === 'string' && v === v.toUpperCase()",
  uuid: matching(/^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i),
  isoDate: `${matching(/^\d{4}-\d\d-\d\d$/)} && ${IS_DAY}`,
  isoDateTime: `${matching(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d)$/)} && ${IS_DAY}`,
  base64: `${matching(/^[a-z\d+/]*={0,2}$/i)} && v.length % 4 === 0`,
  hex: matching(/^[\da-f]+$/i),
  jsonString: "typeof v === 'string' && JSON.parse(v) !== undefined",
  semver: matching(/^(?:(?:0|[1-9]\d*)\.){2}(?:0|[1-9]\d*)(?:-[\w.-]+)?(?:\+[\w.-]+)?$/),
  hexRgb: matching(/^#(?:[\da-f]{3}){1,2}$/i),
  commitId: matching(/^(?:[\da-f]{40}|[\da-f]{64})$/i),
  shortCommitId: matching(/^[\da-f]{7}$/i),
  email: matching(`/^[\\w.!#$%&'*+/=?^{|}~-]+@${LABEL}(?:\\.${LABEL})*$/i`),
  hostname: `${matching(`/^${LABEL}(?:\\.${LABEL})*$/i`)} && v.length <= 253`,
  ipv4: "typeof v === 'string' && net.isIPv4(v)",
  ipv6: "typeof v === 'string' && net.isIPv6(v)",
  ip: "typeof v === 'string' && net.isIP(v) !== 0",
  urlString: parsed(/:/),
  webUrl: parsed(/^https?:/),
  httpsUrl: parsed(/^https:/),
  gitUrl: `(${matching(/^[\w.-]+@[\w.-]+:\S+$/)}) || (${parsed(/^(?:git|ssh|https?)/)})`,

  ...Object.fromEntries(CLASSES.map((name) => [name, `v instanceof ${name}`])),
  array: 'Array.isArray(v)',
  nonEmptyArray: 'Array.isArray(v) && v.length > 0',
  arrayLike: 'Number.isSafeInteger(v?.length) && v.length >= 0',
  buffer: 'Buffer.isBuffer(v)',
  typedArray: 'ArrayBuffer.isView(v) && !(v instanceof DataView)',
  validDate: 'v instanceof Date && !Number.isNaN(v.getTime())',
  plainObject:
    "typeof v === 'object' && v !== null && Object.getPrototypeOf(v) === Object.prototype",
  class: "typeof v === 'function' && v.toString().startsWith('class')",
  asyncFunc: tagged('AsyncFunction'),
  asyncFunction: tagged('AsyncFunction'),
  generator: tagged('Generator'),
  generatorFunc: tagged('GeneratorFunction'),
  asyncGenerator: tagged('AsyncGenerator'),
  asyncGeneratorFunc: tagged('AsyncGeneratorFunction'),
  thenable: having('then'),
  eventEmitter: having('on', 'emit', 'removeListener'),
  stream: having('pipe', 'on'),
  readable: having('pipe', 'on', 'read'),
  writable: having('pipe', 'on', 'write', 'end'),
  duplex: having('pipe', 'on', 'read', 'write', 'end'),
  iterable: having('[Symbol.iterator]'),
  asyncIterable: having('[Symbol.asyncIterator]'),
  empty: `${SIZE} === 0`,
  nonEmpty: `${SIZE} > 0`,
};

const byName = new Map(Object.entries(types).map(([name, text]) => [name.toLowerCase(), text]));

function getHandWrittenCheck(type) {
  const text = byName.get(type.toLowerCase());
  if (!text) throw new Error(`bench/hand-written.js has no check for ${type}`);
  return text;
}

const Level = { 0: 'Low', 1: 'Mid', 2: 'High', 3: 'Top', Low: 0, Mid: 1, High: 2, Top: 3 };
const Color = { Red: 'red', Green: 'green', Blue: 'blue', Grey: 'grey' };
class Point {}

/**
 * Each row has a title that starts with the check's name, a value that passes, the parameters `a`
 * and `b`, and the hand-written check.
 */
const parameterised = [
  ['instanceOf', new Point(), [Point], 'v instanceof a'],
  ['oneOf an array', 'blue', [Object.values(Color)], 'a.includes(v)'],
  ['oneOf a set', 'blue', [new Set(Object.values(Color))], 'a.has(v)'],
  ['oneOf an enum', 'blue', [Color], 'Object.values(a).includes(v)'],
  ['oneOf a numeric enum', 2, [Level], 'Object.values(a).includes(v)'],
  ['inRange', 5, [0, 10], "typeof v === 'number' && v >= a && v <= b"],
  ['inRange of bigints', 5n, [0n, 10n], "typeof v === 'bigint' && v >= a && v <= b"],
  ['lessThan', 5, [10], "typeof v === 'number' && v < a"],
  ['lessThanOrEqual', 5, [10], "typeof v === 'number' && v <= a"],
  ['greaterThan', 5, [0], "typeof v === 'number' && v > a"],
  ['greaterThanOrEqual', 5, [0], "typeof v === 'number' && v >= a"],
  ['lessThan a date', new Date(0), [new Date(1)], 'v instanceof Date && v.getTime() < a.getTime()'],
  ['closeTo', 0.3, [0.31, 0.1], "typeof v === 'number' && Math.abs(v - a) <= b"],
  ['lengthOf an array', [1, 2], [2], 'v.length === a'],
  ['lengthOf a map', new Map([[1, 2]]), [1], 'v.size === a'],
  ['hasKeys', { x: 1, y: 2 }, [['x', 'y']], 'a.every((key) => Object.hasOwn(v, key))'],
  ['contains in an array', [1, 2, 3], [3], 'Array.isArray(v) && v.includes(a)'],
  ['contains in a string', 'one two', ['two'], "typeof v === 'string' && v.includes(a)"],
  ['contains in a set', new Set([1, 2]), [2], 'v instanceof Set && v.has(a)'],
  ['sameKind', new Map(), [new Map()], 'theirKind(v) === theirKind(a)'],
];

module.exports = { getHandWrittenCheck, parameterised };
