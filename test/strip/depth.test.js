// Code that would overflow the stack of the native parser is left alone, with a message.
const { join } = require('node:path');
const { explain } = require('assert-prime/explain');
const { strip } = require('assert-prime/strip');
const { expect } = require('chai');
const { attemptWithCoverage } = require('../support/child');
const { Project, ROOT } = require('../support/project');

const ASSERTING = "const assert = require('assert-prime'); assert(cost);\n";
const MESSAGE = /deep\.js:2: this file was left as it was, because its code is nested too deeply/;

const NESTED = {
  'a sum': (count) => `x = ${'"a" + '.repeat(count)}1;`,
  'a sum of functions': (count) => `x = ${'function f() {} + '.repeat(count)}1;`,
  'a chain of calls': (count) => `a${'\n.b()'.repeat(count)};`,
  arrays: (count) => `x = ${'['.repeat(count)}${']'.repeat(count)};`,
  templates: (count) => `x = ${'`${'.repeat(count)}1${'}`'.repeat(count)};`,
  branches: (count) => `${'if (a) { b(); } else '.repeat(count)};`,
  loops: (count) => `${'for (;;) '.repeat(count)};`,
  'operators on their own lines': (count) =>
    `x = ${'void\n'.repeat(count)}${'a >\n'.repeat(count)}b;`,
  conditions: (count) => `x = ${'a ? b : '.repeat(count)}c;`,
  'elements with attributes': (count) =>
    `x = ${'<a b="c" d={e}\n f={g} h="i">'.repeat(count)}${'</a>'.repeat(count)};`,
  elements: (count) => `x = ${'<a>'.repeat(count)}${'</a>'.repeat(count)};`,
};

const LONG_BUT_FLAT = {
  'statements without semicolons': 'a = b(c)\nif (a) b()\n'.repeat(1500),
  'a list': `x = [${'a + b, '.repeat(11_000)}];`,
  cases: `switch (a) { ${'case 1: '.repeat(1500)} }`,
  'brackets in text': `x = ['${'('.repeat(1500)}', /${'\\('.repeat(1500)}/, \`${'('.repeat(1500)}\`]; // ${'('.repeat(1500)}`,
  elements: `x = <a>${'<b c="d">e</b><f />'.repeat(1500)}</a>;`,
  attributes: `x = <a ${'b="c" '.repeat(1100)}/>;`,
};

/** For each kind of body, the lines that must not add up when they are repeated with no semicolon. */
const FLAT_LINES = {
  'interface A {_}': ['m(): void', 'a: Set<B>', '(a: B): void', '[a: string]: B', 'new (): A'],
  'class A {_}': ['@field() a: B', '#a = 1', '*m(): B {}'],
  'async function f() {_}': ['await a', 'a = b!', 'a = b++', 'if (a) return', 'type A = B<C>'],
  'x = <a>_</a>': ["{a && <b>it's</b>} isn't {b}", '{a && <b>https://a.example</b>}'],
};

describe('deeply nested code', () => {
  const options = { filename: 'deep.js' };

  for (const [name, write] of Object.entries(NESTED)) {
    it(`is stripped up to the limit, and left alone beyond it: ${name}`, () => {
      expect(strip(ASSERTING + write(300), options).code).not.to.include('cost');
      const code = ASSERTING + write(50_000);
      for (const result of [strip(code, options), explain(code, options)]) {
        expect(result).to.include({ code, map: null });
        expect(result.warnings[0].message).to.match(/^deep\.js:\d+: .* nested too deeply/);
      }
    });
  }

  for (const [name, code] of Object.entries(LONG_BUT_FLAT)) {
    it(`is not confused with long code: ${name}`, () => {
      expect(strip(ASSERTING + code, options).code).not.to.include('cost');
    });
  }

  for (const [body, lines] of Object.entries(FLAT_LINES)) {
    it(`is not confused with many lines in ${body}`, () => {
      for (const line of lines) {
        const code = ASSERTING + body.replace('_', `${line}\n`.repeat(1100));
        expect(strip(code, { filename: 'flat.tsx' }).code.includes('cost'), line).to.equal(false);
      }
    });
  }

  const sum = `globalThis.x = ${'"a" + '.repeat(50_000)}1;`;
  const createFiles = () =>
    new Project().link('assert-prime', ROOT).write({
      'deep.js': `var cost = 1; ${ASSERTING}${sum}`,
      'data.js': sum,
      'flat.js': ASSERTING,
    });

  it('does not stop the command from stripping the other files', () => {
    const { folder } = createFiles();
    const args = [join(ROOT, 'dist', 'command.js'), 'strip', '.'];
    const { status, stdout, stderr } = attemptWithCoverage(args, { cwd: folder });
    expect(stderr).to.match(MESSAGE).and.not.include('data.js');
    expect([status, stdout.split('\n').at(-2)]).to.eql([0, 'Changed 1 of 3 files.']);
  });

  it('still runs under the hook', () => {
    const args = ['--import', 'assert-prime/explain/register', 'deep.js'];
    const { status, stderr } = attemptWithCoverage(args, { cwd: createFiles().folder });
    expect(stderr).to.match(MESSAGE);
    expect(status).to.equal(0);
  });
});
