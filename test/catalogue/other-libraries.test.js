// Where one of our types means the same as another library's, both must give the same verdict on
// every sample. docs/other-libraries.md lists each exception.
const { expect } = require('chai');
const kindof = require('assert-kindof');
const check = require('check-more-types');
const typ = require('typ');
const { is } = require('assert-prime');
const { samples } = require('../support/samples');

/**
 * `pairs` lists the checks, each as "name" or "theirName:ourName". `knownDifferences` has a
 * function for each of our types that differs, which selects the samples to leave out.
 */
function expectSameVerdicts(theirs, pairs, knownDifferences) {
  const disagreements = pairs.split(/\s+/).flatMap((pair) => {
    const [name, ours = name] = pair.split(':');
    const all = samples.filter(({ value }) => Boolean(theirs(name)(value)) !== is[ours](value));
    if (knownDifferences[ours]) expect(all, `a difference in ${ours}`).not.to.eql([]);
    return all
      .filter((sample) => !knownDifferences[ours]?.(sample))
      .map(({ title }) => `${pair} on ${title}`);
  });
  expect(disagreements).to.eql([]);
}

const has =
  (...names) =>
  ({ types }) =>
    names.some((name) => types.has(name));

describe('our verdicts', () => {
  it('match those of @sindresorhus/is', async () => {
    const { default: theirs } = await import('@sindresorhus/is');
    const pairs = `boolean function string number buffer array date regExp:regexp symbol asyncFunction
      nativePromise:promise undefined null nullOrUndefined:nullish bigint primitive propertyKey nan
      integer safeInteger infinite positiveNumber:positive negativeNumber:negative oddInteger:odd
      evenInteger:even emptyString nonEmptyString nonEmptyStringAndNotWhitespace:nonBlankString
      numericString urlString plainObject error validDate class generatorFunction:generatorFunc
      asyncGenerator asyncGeneratorFunction:asyncGeneratorFunc generator map set weakMap weakSet weakRef
      iterable asyncIterable arrayLike nonEmptyArray arrayBuffer sharedArrayBuffer dataView typedArray
      int8Array uint8Array uint8ClampedArray int16Array uint16Array int32Array uint32Array float32Array
      float64Array bigInt64Array bigUint64Array urlInstance:url urlSearchParams blob formData
      nodeStream:stream object`;
    expectSameVerdicts((name) => theirs[name], pairs, {
      object: has('func'),
      propertyKey: has('nan'),
      typedArray: globalThis.Float16Array && has('float16Array'),
      numericString: ({ value }) => /Infinity|\s|^0[box]/i.test(value),
    });
  });

  it('match those of check-more-types', () => {
    const pairs = `bool fn:func string array date regexp error number:finite intNumber:integer
      floatNumber:float nulled:null defined zero bit unit emptyString unemptyString:nonEmptyString
      lowerCase upperCase unemptyArray:nonEmptyArray validDate hexRgb shortCommitId commitId semver
      positive negative primitive port systemPort userPort https:httpsUrl secure:httpsUrl
      isArray:array positiveNumber:positive negativeNumber:negative promise:thenable`;
    expectSameVerdicts((name) => check[name], pairs, {
      commitId: ({ value }) => value.length === 64,
      semver: ({ value }) => /[-+]|^0\d/.test(value),
      thenable: ({ types }) => types.has('thenable') && !types.has('promise'),
      positive: has('infinite'),
      negative: has('infinite'),
      primitive: has('nullish', 'bigint'),
      port: has('zero', 'float'),
      systemPort: ({ value, types }) => value === 0 || value === 1024 || types.has('float'),
      userPort: ({ value }) => value === 1024,
    });
  });

  it("match those of check-more-types' loose predicates on numbers, where they do not coerce", () => {
    const onNumbers = (name) => (value) => typeof value === 'number' && check[name](value);
    expectSameVerdicts(onNumbers, 'even odd found:nonNegative', { odd: has('negative') });
    expect([check.even(null), is.even(null)]).to.eql([true, false]);
  });

  it('match those of assert-kindof', () => {
    const pairs = `array boolean buffer date error map set null undefined promise regexp symbol string
      number weakmap:weakMap weakset:weakSet function generator stream
      generatorfunction:generatorFunc`;
    const isBoxed = ({ value }) => [String, Number, Boolean].some((Box) => value instanceof Box);
    expectSameVerdicts((name) => kindof.is[name], pairs, {
      promise: has('thenable'),
      function: has('generatorFunc'),
      generator: has('asyncGenerator'),
      boolean: isBoxed,
      string: isBoxed,
      number: (sample) => isBoxed(sample) || has('nan')(sample),
    });
  });

  it('match those of typ', () => {
    const pairs = `Array:array Boolean:bool Buffer:buffer Date:date Defined:defined Error:error
      Function:func Int:integer UInt:uint Map:plainObject Null:null Nullish:nullish Number:number
      RegExp:regexp String:string Undefined:undefined Object:object`;
    expectSameVerdicts((name) => typ[`is${name}`], pairs, {
      object: has('func'),
      number: has('nan'),
      integer: ({ value }) => Object.is(value, -0),
      uint: ({ value }) => Object.is(value, -0),
      plainObject: ({ value }) => Object.getPrototypeOf(value) === null,
    });
  });
});
