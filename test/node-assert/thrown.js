// Inputs for `throws` and `rejects`. `subjects` are first arguments, and `expectations` are second
// arguments.
const { Point } = require('./values');

const error = Object.assign(new TypeError('boom'), { code: 1, info: { a: [1] } });
const object = { message: 'boom' };
const thrown = [error, object, 'boom', undefined];
const expectations = [
  undefined,
  null,
  'm',
  'boom',
  5,
  Error,
  TypeError,
  RangeError,
  Point,
  /boom/,
  /x/,
  () => true,
  () => 1,
  {},
  { code: 1 },
  { code: '1' },
  { code: undefined },
  { message: /^b/, info: { a: [1] } },
  new TypeError('boom'),
  new Error('boom'),
];
const subjects = [
  ...thrown.map((reason) => () => {
    throw reason;
  }),
  ...thrown.map((reason) => () => {
    const promise = Promise.reject(reason);
    promise.catch(() => {});
    return promise;
  }),
  () => {},
  async () => {},
  Promise.resolve(),
  { then() {} },
  1,
];

module.exports = { error, expectations, subjects };
