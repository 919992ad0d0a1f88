const { expect } = require('chai');
const { expectFailure, nested } = require('../support/outcome');
const { describeForEntries, listFailures } = require('../support/specs');

describeForEntries('literals and unions', (assert) => {
  const { spec } = assert;
  const { anyOf, allOf, literal, named, oneOf, tuple } = spec;
  const add = { type: "'add'", n: 'integer', by: 'string?' };
  const del = { type: "'del'", id: 'uuid' };
  assert.define({ addition: add, level: "'debug'|'info'", event: anyOf('addition', del) });
  const isEven = (n) => n % 2 === 0;
  const symbol = Symbol('s');

  // Each case has a spec, and then each value with its failures. A "tag" is a field whose value
  // tells the branches of a union apart.
  const cases = {
    'values as specs': [
      tuple(true, null, 0, 1n),
      [[true, null, 0, 1n]],
      [[1, undefined, '0', 1], '0:true', '1:null', '2:0', '3:1n'],
    ],
    'quoted text': [`'a|b?' | "it's"[]`, ['a|b?'], [["it's"]], ['a', `:'a|b?'|"it's"[]`]],
    'any primitive': [
      literal(NaN, undefined, symbol, '\n'),
      [NaN],
      [symbol],
      [null, ":NaN|undefined|Symbol(s)|'\\n'"],
    ],
    'a tag': [
      anyOf(add, del, 'null'),
      [{ type: 'add', n: 1 }],
      [{ type: 'add', n: 'x', by: 1 }, 'n:integer', 'by:string'],
      [{ type: 'mul' }, "type:'add'|'del'"],
      [{}, "type:'add'|'del'"],
      [7, ':object|object|null'],
    ],
    'a tag in defined types': [
      'event?[]',
      [[{ type: 'del' }, { type: 1 }], '0.id:uuid', "1.type:'add'|'del'"],
    ],
    'a tag that is a defined type': [
      anyOf({ at: 'level', text: 'string' }, { at: "'error'?", code: 'uint' }),
      [{ at: 'info' }, 'text:string'],
      [{}, 'code:uint'],
    ],
    'a oneOf tag': [
      anyOf({ k: oneOf(['a', 'b']), x: 'bit' }, { k: oneOf(['c']), y: 'bit' }, { k: "'d'" }),
      [{ k: 'b' }, 'x:bit'],
      [{ k: 'z' }, "k:'d'|one of 3 choices"],
    ],
    'a second tag': [
      anyOf(
        { v: 1, a: true, b: 1, x: 'bit' },
        { v: 1, a: true, b: 2, y: 'bit' },
        { v: 1, a: false },
      ),
      [{ v: 1, a: true, b: 2 }, 'y:bit'],
      [{ v: 1, a: true, b: 3 }, 'b:1|2'],
    ],
    'a tag in a tuple or allOf': [
      anyOf(tuple("'a'", 'bit'), tuple("'b'", 'bit', 'bit'), allOf({ 0: "'c'" }, { 1: 'string' })),
      [['b', 1, 2], '2:bit'],
      [['a', 1, 1], ":['a', bit]"],
      [['c', 1], '1:string'],
    ],
    'an untagged branch beside tagged ones': [anyOf(add, del, 'string[]'), [[1], '0:string']],
    'one branch that fails inside the value': [
      { a: 'string|string[]', b: anyOf('null', { d: 'number' }) },
      [{ a: ['x', 1], b: { d: 'x' } }, 'a.1:string', 'b.d:number'],
    ],
    'several branches that fail inside the value': [
      anyOf(anyOf({ a: 'bit' }, { b: 'bit' }), 'null'),
      [{}, ':object|object|null'],
    ],
    named: [
      { n: named('even number', allOf('number', isEven)), o: named('options', { a: 'bit' }) },
      [{ n: 2, o: { a: 1 } }],
      [{ n: 'x', o: 1 }, 'n:even number', 'o:options'],
      [{ n: 2, o: {} }, 'o.a:bit'],
    ],
    'text that looks like code': [
      anyOf({ 'k"]': literal('":throw 1;//') }, { 'k"]': literal('\u2028${x}`') }),
      [{ 'k"]': '":throw 1;//' }],
      [{ 'k"]': '\u2028${x}`' }],
    ],
  };
  for (const [title, [source, ...rows]] of Object.entries(cases)) {
    it(`work for ${title}`, () => {
      for (const [value, ...failures] of rows)
        expect(listFailures(assert, value, source)).to.eql(failures);
    });
  }

  it('name the field in the message, and list the tags', () => {
    const getMessage = (action) => expectFailure(action).message;
    expect(getMessage(() => assert.shape({ type: 'add', n: 'x' }, anyOf(add, del), 'e'))).to.equal(
      'e.n (integer) is required; received string of length 1',
    );
    expect(getMessage(() => assert.strict.event({ type: 'x' }, 'e'))).to.equal(
      "e (event) is required; received string of length 1 at e.type, which must be 'add'|'del'",
    );
  });

  it('fail in linear time when nested or recursive', () => {
    let calls = 0;
    const leaf = (value) => ++calls && value === 1;
    assert.define({
      list: anyOf(leaf, { next: 'list' }),
      expr: anyOf(leaf, { next: 'expr', op: "'a'" }, { next: 'expr', op: "'b'" }),
    });
    const value = nested(400, (next) => ({ next, op: 'b' }), 2);
    for (const source of ['list', 'expr', nested(400, (next) => anyOf(leaf, { next }), leaf)]) {
      calls = 0;
      expect(assert.validate(value, source).map(({ path }) => path.length)).to.eql([400]);
      expect(calls).to.be.below(400 * 4);
    }
  });

  it('refuse bad arguments', () => {
    expect(() => literal()).to.throw(TypeError, 'one or more primitives');
    expect(() => literal({})).to.throw(TypeError, 'one or more primitives');
    expect(() => named('', 'bit')).to.throw(TypeError, '"text"');
  });
});
