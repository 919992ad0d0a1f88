// No verdict depends on a comment, on a string or on the name of a global.
const { expect } = require('chai');
const esbuild = require('esbuild');
const ts = require('typescript');
const { passes } = require('../support/outcome');
const { describeForEntries } = require('../support/specs');

/** Statements that hold `words` where they are not code. */
const lookAlikes = (words) => [
  `// ${words}\n`,
  `/* it's ${words} */`,
  `void '${words}';`,
  `void "\\" ${words} ";`,
  `void \`\${{ a: \`}\` }.a} ${words} \\\` \`;`,
  `void /[/'] ${words} /;`,
];

/** Statements after which a careless reader would take the rest of the line for text. */
const DISTRACTIONS = ["void 'http://a';", 'void /"/;', 'void (4 / 2);', 'void `${{}}`;', "/*'*/"];

const evaluate = (source) => new Function(`return ${source}`)();

describeForEntries('the text of a function', (assert) => {
  function canRegisterTwice(body) {
    const check = evaluate(`function (value) { ${body} return value === 1 / 1 || '"' === value; }`);
    const module = assert._setExports(false);
    try {
      for (const actual of [() => 1, () => 2]) module.register(null, { one: { check, actual } });
      return true;
    } catch (error) {
      expect(error.message).to.include('already used');
      return false;
    }
  }

  it('lets a check be registered twice, unless its code uses this', () => {
    for (const body of [...lookAlikes('this'), 'void value?.this;', 'const $this = 1;'])
      expect(canRegisterTwice(body), body).to.equal(true);
    for (const use of [
      'void this.min;',
      'void `${this}`;',
      'void { ...this };',
      'void (value++ / this.min / 2);',
    ]) {
      for (const body of DISTRACTIONS.map((before) => before + use))
        expect(canRegisterTwice(body), body).to.equal(false);
    }
  });

  it('leaves new this() checked by defend, unless the code reads a private member of this', () => {
    const bodies = [
      ...lookAlikes('this.#count'),
      'const brand = 1, isPrivate = this;',
      'Paint.#count++;',
      'if (null instanceof this) Paint.#count++;',
      'void this.name, Paint.#count;',
    ];
    for (const body of bodies) {
      const Paint = evaluate(
        `class Paint { static #count = 0; static white() { ${body} return new this('#fff'); } }`,
      );
      const Checked = assert.defend(Paint, ['number']);
      expect(
        passes(() => Checked.white()),
        body,
      ).to.equal(false);
    }
  });

  it('lets a static read its private members through defend, also after a compiler', () => {
    for (const body of [
      'return this.#n;',
      'return this?.#n;',
      'const self = this; return self.#n;',
    ]) {
      const source = `class Counter { static #n = 7; static read() { void '//'; ${body} } }`;
      const lowered = esbuild.transformSync(source, { target: 'es2020' }).code;
      const outputs = [
        source,
        ts.transpile(source, { target: 'es2020' }),
        lowered,
        // Rollup renames a helper that two files have.
        lowered.replaceAll('__privateGet', () => '__privateGet$1'),
      ];
      for (const output of outputs) {
        const Counter = new Function(`${output}; return Counter`)();
        expect(assert.defend(Counter, []).read(), output).to.equal(7);
      }
    }
  });

  it('makes it a class only if its code tests for new', () => {
    const toSpec = (body) => () => assert.spec(evaluate(`function Money() { ${body} }`));
    for (const body of lookAlikes('this instanceof Money')) expect(toSpec(body)).not.to.throw();
    expect(toSpec('if (!(this instanceof Money)) return new Money();')).to.throw('a class');
  });
});

describeForEntries('spec.exact on an instance with a tag', (assert) => {
  class Money {
    cents = 1;
    get [Symbol.toStringTag]() {
      return 'Money';
    }
  }
  afterEach(() => delete globalThis.Money);

  it('passes it whether or not a global has that name', () => {
    const { is } = assert.spec.exact({ cents: 'uint' });
    const before = is(new Money());
    globalThis.Money = Money;
    expect([before, is(new Money())]).to.eql([true, true]);
  });

  it('fails a built-in object whose data is not in its keys', () => {
    const values = [
      new WeakMap(),
      /a/,
      Object(1),
      new ArrayBuffer(1),
      new URL('a:b'),
      new Headers(),
      new TextEncoder(),
    ];
    expect(values.filter(assert.spec.exact({}).is)).to.eql([]);
  });
});
