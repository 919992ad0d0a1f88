// Programs that must print the same when stripped as when `NODE_NDEBUG` is set. Each has an
// assertion that fails. `cost()` stands for an argument that a stripped program must not evaluate.
const REQUIRE = "const assert = require('assert-prime');\n";
const IMPORT = "import assert from 'assert-prime';\n";

/** Once these are stripped, nothing uses the library. */
const onlyAsserting = {
  'default.mjs': `${IMPORT}assert(cost()); assert.string(cost()); assert.equal(1, 2); log('end');`,
  'namespace.mjs': `import * as all from 'assert-prime';
    all.string(cost()); all.default(cost()); all.default.strict.ok(cost()); log('end');`,
  'named.mjs': `import { string, ok as check, strict, not, default as api } from 'assert-prime';
    string(cost()); check(cost()); strict(cost()); strict.equal(cost(), 2); not.bool(cost());
    api.fail(); log(this);`,
  'entries.mjs': `import strict from 'assert-prime/strict'; import core, { fail } from 'assert-prime/core';
    strict.deepEqual(cost(), 1); core.shape(cost(), 'string'); fail(); log('end');`,
  'dynamic.mjs': `const { default: assert, string } = await import('assert-prime');
    assert(cost()); string(cost()); log('end');`,
  'destructured.cjs': `const { string, strict: { equal }, not: { bool: notBool } } = require('assert-prime');
    string(cost()); equal(cost(), 1); notBool(cost()); log('end');`,
  'aliases.cjs': `var a = 1, assert = require('assert-prime').strict, b = 2, ok = assert.ok, also = ok;
    also(cost()); assert['string'](cost()); log(a, b);`,
  'direct.cjs':
    "require('assert-prime').string(cost()); require(`assert-prime`)(cost()); log('end');",
  'inside.cjs':
    "function f() { const assert = require('assert-prime'); assert(cost()); return 1; } log(f());",
  'braceless.cjs': `${REQUIRE}if (true) assert(cost()); else log('else');
    if (false) assert(cost())
    else log('taken')
    for (let i = 0; i < 2; log(i++)) assert(cost())
    while (log('once')) assert(cost())
    do assert(cost()); while (false)
    label: assert(cost())
    switch (1) { case 1: assert(cost()) }
    log('end')`,
  'values.cjs': `${REQUIRE}const arrow = () => assert(cost());
    function back() { return assert.fail(cost()); }
    log(arrow(), back(), (assert(cost()), 1), true && assert(cost()), assert(cost()) ?? 2);
    log(typeof assert(cost()), [assert(cost())], \`\${assert(cost())}\`, assert(cost())?.x, 2 ** assert(cost()));
    log(true ? assert(cost()) : 1, assert?.string?.(cost()), (assert.string)(cost()));
    log(((a = assert(cost())) => a)(), new (class { field = assert(cost()) })().field);`,
  'no-semicolons.cjs': `const assert = require('assert-prime')
    const f = () => 'called'
    const a = f
    assert(cost())
    ;[1].forEach((n) => log(n))
    const b = f
    assert(cost()), log('sequence')
    const c = f
    assert.enabled || log('off')
    const d = f
    assert.rejects(cost()).then(() => log('then'))
    log(a === f, b === f, c === f, d === f)`,
  'directives.cjs': `${REQUIRE}'use strict';
    function sloppy() { assert(cost()); 'use strict'; return this === undefined; }
    function strict() { 'use strict'; assert(cost()); return this === undefined; }
    log(sloppy(), strict());`,
  'promises.mjs': `${IMPORT}log(await assert.rejects(async () => cost()), await assert.string(cost()));
    await assert.doesNotReject(() => Promise.reject(cost())).then((result) => log('then', result));
    const rejected = Promise.reject(new Error('handled'));
    log(assert.rejects(rejected) instanceof Promise);
    const index = 1, all = [Promise.reject(0), Promise.reject(1)];
    assert.rejects(all[0]); assert.rejects((all)[index]); assert.rejects(all[cost() + 2]);
    log(await Promise.resolve(1).then(() => assert(cost())), await Promise.resolve(1).then(assert.string));
    log(await Promise.resolve().then(assert.rejects));`,
  'thenable.cjs': `${REQUIRE}assert(cost());
    const query = { then: () => log('ran'), catch: () => log('ran') };
    assert.rejects(query); [query].map(assert.doesNotReject); log('end');`,
  'indirect-eval.cjs': `${REQUIRE}assert(cost()); const local = 1; log(assert.must(eval)('typeof local'));`,
  'references.cjs': `${REQUIRE}const { string } = assert;
    log([1].map(assert.string), [1].map(string), ({ string }).string(1), typeof assert.ok);
    log(assert.string.call(null, 1), assert.ok.apply(null, [0]), assert.fail.bind(null)());`,
  'listeners.cjs': `${REQUIRE}const emitter = new (require('node:events'))(), Symbol = 1, { ok } = assert;
    emitter.on('x', assert.ifError).on('x', ok).on('x', assert.must).on('x', assert.rejects);
    emitter.emit('x', new Error('ignored'));
    emitter.off('x', assert.ifError).off('x', ok).off('x', assert.must).off('x', assert.rejects);
    log(emitter.listenerCount('x'), assert.must === assert.ok);`,
  'enabled.mjs': `import assert, { enabled } from 'assert-prime';
    if (assert.enabled) throw new Error('on');
    log(enabled, { enabled }, !assert.strict.enabled, assert.enabled.toString());`,
  'defend.cjs': `${REQUIRE}const fn = (n) => n;
    const holder = { self() { 'use strict'; return this; } };
    log(assert.defend(fn, [cost() || 'string']) === fn, assert.defend((n) => n + 1, ['string'])(1));
    const anonymous = assert.defend(function () { assert(cost()); }, []);
    log(anonymous.name, anonymous(), assert.defend(holder.self, [])(), assert.defend(...[fn, []]) === fn);`,
  'minified.cjs': `const a=require('assert-prime'),f=()=>1;(0,a.string)(cost());(0,a.ok)(cost()),log((0,a).enabled);
    log(function(){return(a).enabled}(),a['enabled']in{false:1},function(){return(a).defend(f,[])instanceof Function}(),a.defend())`,
  'nested.cjs': `${REQUIRE}assert.throws(() => assert.ok(cost(), assert.enabled)); assert.fail(); log('end');`,
  'shadows.cjs': `${REQUIRE}assert(cost());
    const mine = Object.assign((n) => log('mine', n), { ok: (n) => log('mine.ok', n) });
    (function (assert) { assert(1); assert.ok(2); })(mine);
    (({ a: [assert] }, b = assert(3)) => b)({ a: [mine] });
    { const assert = mine; assert(4); }
    try { throw mine; } catch (assert) { assert(5); }
    for (const assert of [mine]) assert(6);
    (function () { early(); function early() { assert = mine; assert(7); } { var assert; } })();
    (function assert(n) { if (n) assert(0); log(8); })(1);
    (class assert { static ok() { log(9); } static { assert.ok(); } });
    ({ assert: mine }).assert(10);
    (function (a = assert(cost())) { var assert = mine; assert(11); })();
    switch (assert(cost())) { default: let assert = mine; assert(12); }`,
  'parameter-and-var.cjs': `${REQUIRE}assert(cost());
    (function (report) { if (!report) { var report = assert.ok; } report('saved'); })(log);
    (function ({ report = log }) { report('first'); var report = assert.ok; })({});
    try { throw log; } catch (caught) { var caught = assert.must; log(caught('kept')); }`,
  'unassigned-var.cjs': `${REQUIRE}assert(cost());
    if (!check) { var check = assert.ok; log('set up'); }
    if (false) var never = assert.ok; log(typeof never);`,
  'typescript.cts': `import assert = require('assert-prime');
    function f(value: unknown): number { assert.string(cost() as never); (assert as any).ok!(cost());
      assert.object<object>(value); return <number>1; }
    log(f(1));`,
  'types.mts': `import assert, { type Label } from 'assert-prime'; interface string_ { assert: 1 }
    enum Kind { A } assert.oneOf(cost(), Kind); log(Kind.A);`,
  'must.mjs': `${IMPORT}log(assert.must(1, 'one').toFixed(1), [2].map(assert.must), assert.must(null));
    assert.must(cost()); true && assert.must(cost());
    void assert.must(cost()); assert.must(cost()), log('end');`,
  'view.jsx': `${IMPORT}globalThis.React = { createElement: (...parts) => parts };
    log(<p title={assert(cost())}>assert(1) {assert.string(cost())}</p>);`,
  'unicode.cjs': `const text = 'é😀'; ${REQUIRE}/* 😀 */ assert(cost(), '😀'); log(text, 'assert(0)');`,
  'hashbang.cjs': `#!/usr/bin/env node\r\n${REQUIRE}assert(cost());\r\nlog('end');\r\nreturn;`,
};

/** These use something that still works when disabled, so they keep their import. */
const stillUsing = {
  'helpers.mjs': `import assert, { is, kindOf, string } from 'assert-prime'; string(cost());
    try { assert.always.string(1); } catch (error) { log(error instanceof assert.AssertionError); }
    try { assert.strict.always(0, 'kept'); } catch (error) { log(error.message); }
    log(is.string(1), assert.is.not.string(1), kindOf([]), assert.kindsOf(null), assert.getClassname(1));
    log(assert.validate(1, 'string').length, assert.spec.arrayOf('bool').is([]), assert.byKind(1, { number: String }));`,
  'register.cjs': `${REQUIRE}assert.register(null, { big: { check: (n) => n > 9 } });
    assert.define('pair', { left: 'big' });
    assert.big(cost()); assert.strict.arrayOfPair(cost()); assert.not.big(cost() || 10);
    const mine = assert.register({}, { odd: { check: (n) => n % 2 } });
    mine.odd(cost());
    log(assert.is.big(10), assert.is.pair({}), Object.keys(mine));`,
  'observed.mjs': `${IMPORT}const soft = assert.observe(log); soft.string(cost()); soft(cost());
    soft.not.bool(cost()); assert.observe(log).closeTo(cost(), 1, 1); assert(cost()); log('end');`,
  'observed-with-more.cjs': `${REQUIRE}const soft = assert.observe(log, undefined);
    soft.string(cost()); assert(cost()); log('end');`,
  'always-in-argument.cjs': `${REQUIRE}assert.doesNotThrow(() => assert.always(cost()));
    try { assert.string(assert.must(assert.always.must(null))); } catch (error) { log(error.name); }
    try { log(assert.must(1, assert.always(0))); } catch (error) { log(error.name); }`,
  'taken-names.cjs': `${REQUIRE}assert.register(null, { must: { check: Boolean } });
    assert.define('observe', 'bit'); assert.registerStandardAssert(null, 'closeTo', { check: Boolean });
    log(assert.must(cost()), assert.observe(cost()), assert.closeTo(cost()), [1].map(assert.must));`,
  'extended.mjs': `import base from 'assert-prime/strict';
    const shared = { odd: (n) => n % 2 === 1 }, types = { ...shared, money: { cents: 'uint' } };
    export const assert = base.extend(types); const more = assert.extend({ order: { total: 'money' }, must: 'bit' });
    assert.money(cost()); assert(cost()); assert.not.odd(cost()); assert.string(cost()); more.order(cost());
    log(assert.optionalMoney(cost()), assert.arrayOfOdd(cost()), more.optionalArrayOfMoney(cost()), [1].map(more.order));
    log(assert.must(1), more.must(cost()), assert.enabled, more.is.order({}), assert.validate(2, 'odd').length);
    try { more.always.money(1); } catch (error) { log(error.name); }`,
  'type-named-extend.cjs': `${REQUIRE}const early = assert.extend({ bit2: 'bit' });
    assert.define('extend', 'bit'); assert.extend(cost()); log(early.is.bit2(1));`,
  'field-named-must.cjs': `const assert = require('assert-prime/core'); assert(cost());
    assert.define('rule', { must: 'bool', extend: 'bool' }); log(assert.validate({}, 'rule').length);
    log(assert.extend({ two: 'bool' }).is.two(true));`,
  'mixed.mjs': `${IMPORT}const x = true; x && assert.ok(cost()); log(typeof assert, assert.name === '?');`,
  'created-require.mjs': `import { createRequire } from 'node:module';
    const require = createRequire(import.meta.url); ${REQUIRE}assert(cost()); log(assert.is.bool(1));`,
  'tracker.cjs': `${REQUIRE}assert(cost()); log(new assert.CallTracker().calls((n) => n + 1)(1));`,
  'exported.mjs': `${IMPORT}export const { string } = assert; export { assert }; string(cost()); log('end');`,
  'overwritten.cjs': `${REQUIRE}assert.fail(cost()); assert.mine = (n) => log('mine', n); assert.mine(1);
    delete assert.mine; log(assert.hasOwnProperty('ok'));`,
  'reassigned.cjs': `${REQUIRE}let check = assert.ok, other = assert; assert(cost());
    check = log; check(1); [other] = [log]; other(2);
    const { missing = log } = assert; missing(3);`,
  'computed.cjs': `${REQUIRE}const name = 'kindOf'; assert(cost()); log(assert[name](1));
    const { [name]: kind, ...rest } = assert; log(kind(1), typeof rest.is);`,
  'sloppy.cjs': `${REQUIRE}assert(cost()); with ({ assert: log }) assert('with');
    (function () { { function assert(n) { log(n); } } assert('leaked'); })();
    (function (require) { require('assert-prime')('own require'); })(() => log);`,
  'registered-always.cjs': `${REQUIRE}assert(cost()); const mine = assert.register({}, {});
    assert.always.register(mine, { token: { check: (value) => value === 'a' } });
    try { mine.token(1); } catch (error) { log(error.name); }`,
  'eval.cjs': `${REQUIRE}assert(cost()); log(eval('typeof assert'));`,
  'type-query.mts': `${IMPORT}const check: typeof assert.string = assert.string; check(cost()); log('end');`,
};

module.exports = { onlyAsserting, stillUsing };
