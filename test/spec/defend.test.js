const { promisify } = require('node:util');
const { expect } = require('chai');
const { defend, is } = require('assert-prime');
const { expectFailure } = require('../support/outcome');

describe('defend', () => {
  it('checks the arguments before the function runs', () => {
    const calls = [];
    const send = defend((...args) => calls.push(args), ['string', { port: 'port?' }, 'bit?']);
    expect([send('a', {}), send('a', {}, 1, 'extra')]).to.eql([1, 2]);
    expect(expectFailure(() => send('a', { port: -1 })).path).to.equal('arguments[1].port');
    expect(expectFailure(() => send()).path).to.equal('arguments[0]');
    expect(calls).to.eql([
      ['a', {}],
      ['a', {}, 1, 'extra'],
    ]);
  });

  it('checks the result, awaited if it is a promise', async () => {
    const echo = defend((value) => value, [], 'string');
    expect([echo('a'), await echo(Promise.resolve('b'))]).to.eql(['a', 'b']);
    expect(expectFailure(() => echo(1)).path).to.equal('result');
    expect(await echo(Promise.resolve(1)).catch((error) => error.path)).to.equal('result');
    expect(await echo(Promise.reject('own')).catch((reason) => reason)).to.equal('own');
  });

  it('returns the same promise if the result has no spec', () => {
    const promise = Promise.resolve();
    expect(defend(() => promise, [])()).to.equal(promise);
  });

  it('keeps this, name, length and properties', () => {
    function scale(factor, offset) {
      'use strict';
      return [this, factor, offset];
    }
    const defended = defend(Object.assign(scale, { unit: 'm' }), ['number']);
    expect([defended.call(5, 1, 2), defended(1)[0]]).to.eql([[5, 1, 2], undefined]);
    expect([defended.name, defended.length, defended.unit]).to.eql(['scale', 2, 'm']);
    expect(is.asyncFunc(defend(async () => {}, []))).to.equal(true);
  });

  it('defends a constructor, which can be extended', () => {
    class Point {
      constructor(x) {
        Object.assign(this, { x, made: new.target });
      }
    }
    const Defended = defend(Point, ['number']);
    class Sub extends Defended {}
    expect(new Defended(1)).to.be.instanceOf(Defended).and.include({ x: 1, made: Point });
    expect(new Sub(2)).to.be.instanceOf(Point).and.include({ x: 2, made: Sub });
    expect(expectFailure(() => new Defended('a')).path).to.equal('arguments[0]');
  });

  it("also checks a function's util.promisify.custom form, which takes no callback", async () => {
    const read = Object.assign(() => {}, { [promisify.custom]: async (path) => `read ${path}` });
    const promised = promisify(defend(read, ['string', 'func']));
    expect(await promised('a')).to.equal('read a');
    for (const args of [[5], []]) {
      expect(await promised(...args).catch((error) => error.path)).to.equal('arguments[0]');
    }
  });

  it('returns a lazy thenable without calling its then method', () => {
    class Lazy extends Promise {
      then() {
        expect.fail('ran');
      }
    }
    for (const query of [{ then: Lazy.prototype.then }, new Lazy(() => {})]) {
      expect(defend(() => query, [], 'array')() === query).to.equal(true);
    }
  });

  it('lets static methods use private static members', () => {
    class Counter {
      static #count = 0;
      static next() {
        return ++this.#count;
      }
      static get count() {
        return this.#count;
      }
      static of(start) {
        return new this(start);
      }
    }
    const Defended = defend(Counter, ['uint']);
    expect([Defended.next(), Defended.count, Counter.count]).to.eql([1, 1, 1]);
    expect(expectFailure(() => Defended.of(-1)).path).to.equal('arguments[0]');
  });

  it('refuses bad arguments at once', () => {
    expect(() => defend(1, [])).to.throw(TypeError, 'The "fn" argument must be a function.');
    expect(() => defend(() => {}, 'string')).to.throw(
      TypeError,
      'The "specs" argument must be an array.',
    );
    expect(() => defend(() => {}, ['bit', 'bti'])).to.throw(TypeError, 'Bad spec at specs[1]');
    expect(() => defend(() => {}, [], [])).to.throw(TypeError, 'Bad spec at returns');
  });
});
