const { Stream } = require('node:stream');
const { expect } = require('chai');
const { Duplex, Readable, Writable } = require('readable-stream');
const { is, kindsOf } = require('assert-prime');

describe('streams', () => {
  const streamTypes = (value) =>
    kindsOf(value).filter((type) => /^(stream|readable|writable|duplex)$/.test(type));

  it('include those of the readable-stream package', () => {
    expect(streamTypes(new Readable())).to.eql(['stream', 'readable']);
    expect(streamTypes(new Writable())).to.eql(['stream', 'writable']);
    expect(streamTypes(new Duplex())).to.eql(['stream', 'readable', 'writable', 'duplex']);
  });

  it('need all of their methods', () => {
    const fn = () => {};
    expect(streamTypes({ pipe: fn, read: fn })).to.eql([]);
    expect(streamTypes({ pipe: fn, on: fn, write: fn })).to.eql(['stream']);
  });

  it('include a Stream that hides its methods, as in assert-plus', () => {
    expect(is.stream(Object.assign(new Stream(), { pipe: null }))).to.equal(true);
  });
});
