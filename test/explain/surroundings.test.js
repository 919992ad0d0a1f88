// Explanations where a test runner, an engine or a coverage tool has changed the code or the stack.
const { expect } = require('chai');
const { expectFailure } = require('../support/outcome');
const { run } = require('./run');

const TRUTH = 'const size = 2; assert(size > 5);';
const COMPARISON = 'const size = 2; assert.equal(size + 1, 5);';
const ROW = /size +2/;

/** Runs the code while one property has another value, and returns its error. */
function failWith(holder, key, value, body) {
  const before = Object.getOwnPropertyDescriptor(holder, key);
  holder[key] = value;
  try {
    const error = expectFailure(() => run(body));
    // V8 may build a stack only when it is first read.
    return { ...error, message: error.message, stack: error.stack, codeFrame: error.codeFrame };
  } finally {
    if (before) Object.defineProperty(holder, key, before);
    else delete holder[key];
  }
}

describe('an explanation', () => {
  it('is also in the stack under Jest, which removes a generated message from it', () => {
    const { stack, message } = failWith(process.env, 'JEST_WORKER_ID', '1', TRUTH);
    expect(stack.replace(message, '')).to.match(ROW);
  });

  it('is in codeFrame under Vitest, which prints only the frames of a stack', () => {
    expect(failWith(globalThis, '__vitest_worker__', {}, COMPARISON).codeFrame).to.match(ROW);
  });

  it('is still given when stacks have no frames', () => {
    expect(failWith(Error, 'stackTraceLimit', 0, TRUTH).message).to.match(ROW);
    expect(failWith(Error, 'stackTraceLimit', 0, COMPARISON).stack).to.match(ROW);
  });

  for (const [title, stack] of [
    ['holds no message, as in Firefox', 'check@body.js:1:1'],
    ['is missing', undefined],
  ]) {
    it(`leaves alone a stack that ${title}`, () => {
      const fail = (body) => failWith(Error, 'prepareStackTrace', () => stack, body);
      expect(fail(COMPARISON).stack).to.equal(stack);
      expect(fail(TRUTH).message).to.match(ROW);
    });
  }

  it('goes before the frames of a stack that has another heading', () => {
    const prepare = () => 'Failure\n    at check (body.js:1:1)';
    expect(failWith(Error, 'prepareStackTrace', prepare, COMPARISON).stack).to.match(
      /^Failure\n[^]*size +2\n\n {4}at check/,
    );
  });

  it("leaves out Istanbul's counters, which still count once", () => {
    const counters = 'const counts = { b: [[0, 0]] }; const cov_a1 = () => counts; const size = 2;';
    const call = 'assert((cov_a1().b[0][0]++, size > 1) && (cov_a1().b[0][1]++, size > 5))';
    const [message, counts] = run(
      `${counters} try { ${call} } catch ({ message }) { return [message, counts.b[0]]; }`,
    );
    expect(message)
      .to.match(ROW)
      .and.not.match(/^ {4}cov_a1/m);
    expect(counts).to.eql([1, 1]);
  });

  it('reads a private field, but runs a private getter only once', () => {
    const [message, reads] = run(`let reads = 0;
      class Box {
        #items = [1];
        get #copy() { reads++; return [2]; }
        check() { assert(this.#items.includes(3) || this.#copy.includes(3)); }
      }
      try { new Box().check(); } catch ({ message }) { return [message, reads]; }`);
    expect(message).to.match(/this\.#items +\[ 1 \]/);
    expect(reads).to.equal(1);
  });
});
