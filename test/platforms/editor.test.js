// Asks TypeScript's language service what an editor would show.
const { createRequire } = require('node:module');
const { expect } = require('chai');
const ts = require('typescript');
const { readPage, listTableRows } = require('../support/markdown');
const { formNames } = require('../support/outcome');
const { ROOT } = require('../support/project');
const { projectFor } = require('../types/compile');

// The library's name resolves only from its own package.
const load = createRequire(`${ROOT}/package.json`);
const library = load('assert-prime');

const RULES = listTableRows(readPage('docs/types.md')).map(([name, rule]) => [
  name.replaceAll('`', ''),
  rule,
]);

describe('an editor', () => {
  let project, service;
  const files = new Map();

  before(() => {
    project = projectFor({});
    const options = {
      strict: true,
      module: ts.ModuleKind.NodeNext,
      types: ['node'],
      lib: ['lib.esnext.d.ts'],
    };
    service = ts.createLanguageService({
      ...ts.sys,
      useCaseSensitiveFileNames: () => true,
      getCurrentDirectory: () => project.folder,
      getCompilationSettings: () => options,
      getScriptFileNames: () => [...files.keys()],
      getScriptVersion: (file) => files.get(file) ?? '',
      getScriptSnapshot: (file) =>
        ts.ScriptSnapshot.fromString(files.get(file) ?? ts.sys.readFile(file) ?? ''),
      getDefaultLibFileName: ts.getDefaultLibFilePath,
    });
  });

  /** Opens a file, and returns the position of each `^` in it. The `^` itself is removed. */
  function open(name, text) {
    const pieces = text.split('^');
    files.set(project.path(name), pieces.join(''));
    let offset = 0;
    return pieces.slice(0, -1).map((piece) => [project.path(name), (offset += piece.length)]);
  }

  const readHovers = (name, text) =>
    open(name, text).map((place) => {
      const { displayParts, documentation, tags = [] } = service.getQuickInfoAtPosition(...place);
      return {
        signature: ts.displayPartsToString(displayParts),
        doc: ts.displayPartsToString(documentation),
        hasExample: tags.some(({ name }) => name === 'example'),
      };
    });

  for (const [entry, ending] of [
    ['assert-prime', 'mts'],
    ['assert-prime/strict', 'cts'],
    ['assert-prime/core', 'mts'],
  ]) {
    it(`shows what each type passes, in every form, for ${entry} in .${ending}`, () => {
      const uses = RULES.flatMap(([type, rule]) =>
        [
          ...formNames(type).flatMap((form) => [
            `assert.^${form}(1)`,
            `assert.is.^${form}`,
            `assert.is.^${form}(1)`,
            `all.^${form}`,
          ]),
          ...['not', 'is.not', 'strict', 'observe(String)'].map(
            (holder) => `assert.${holder}.^${type}`,
          ),
        ].map((use) => [use, rule]),
      );
      const text = `import assert, * as all from '${entry}';\n${uses.map(([use]) => `() => ${use};`).join('\n')}`;
      const hovers = readHovers(`types.${ending}`, text);
      expect(
        uses.filter(([, rule], index) => !hovers[index].doc.includes(rule)).join('\n'),
      ).to.equal('');
      expect(
        hovers
          .map(({ signature }) => signature)
          .filter((text) => /Extract<|Narrow<|Matching</.test(text)),
      ).to.eql([]);
    });

    it(`has a comment for every member and named import of ${entry} in .${ending}`, () => {
      const module = load(entry);
      const names = Object.keys(module);
      const uses = [
        ...names.flatMap((name) => [`assert.^${name}`, `^$${name}`]),
        ...['is', 'not', 'spec'].flatMap((holder) =>
          Object.keys(module[holder]).map((name) => `assert.${holder}.^${name}`),
        ),
      ];
      const text = `import assert, { ${names.map((name) => `${name} as $${name}`)} } from '${entry}';\n${uses.join(';\n')}`;
      const hovers = readHovers(`members.${ending}`, text);
      expect(uses.filter((use, index) => !hovers[index].doc)).to.eql([]);
    });

    it(`shows the name of each member of ${entry} first, in .${ending}`, () => {
      const names = Object.keys(load(entry));
      const uses = [
        ...names.map((name) => `assert.^${name}`),
        ...names.map((name) => `own.^${name}`),
        ...names.map((name) => `own.observe(String).^${name}`),
        'assert.is.^shape',
      ];
      const text = `import assert from '${entry}'; const own = assert.extend({ id: 'uuid' });\n${uses.join(';\n')}`;
      const late = readHovers(`first.${ending}`, text)
        .map(({ signature }) => signature)
        .filter((signature) => /^\(property\) [\w.]+</.test(signature));
      expect(late).to.eql([]);
    });
  }

  it('shows the signatures of define, always, enabled and extend, and not their internals', () => {
    const text =
      "import assert from 'assert-prime'; assert.^define; assert.^always; assert.^enabled; assert.^extend;";
    const [define, always, enabled, extend] = readHovers('helpers.mts', text).map(({ signature }) =>
      signature.replace(/\s+/g, ' '),
    );
    expect(define).to.match(/^\(property\) define: \{ \(name: string, spec: /);
    expect(always).to.match(/^\(property\) always: Module</);
    expect(enabled).to.equal('(property) enabled: boolean');
    expect(extend).to.match(/^\(property\) extend: \(?<const Given .*>\(types: Given & /);
  });

  it('shows an example for each main member, as a property, a named import and a call', () => {
    const objects = ['always', 'enabled', 'is', 'not', 'strict'];
    const functions =
      'byKind defend define extend kindOf must observe register shape spec unreachable validate'.split(
        ' ',
      );
    const names = [...objects, ...functions];
    const uses = [
      '^assert',
      ...names.flatMap((name) => [`assert.^${name}`, `^${name}`]),
      ...['Extended', 'Infer'].map((name) => `null as ^${name}<{}>`),
      "assert.^define('a', 'string')",
      "assert.^defend(String, ['string'])",
      'assert.^extend({})',
      'assert.^register(null, {})',
      "assert.^shape(1, 'number')",
      "assert.^spec('number')",
    ];
    const text = `import assert, { ${names}, type Extended, type Infer } from 'assert-prime';\n${uses.join(';\n')}`;
    for (const ending of ['mts', 'cts']) {
      const hovers = readHovers(`examples.${ending}`, text);
      expect(uses.filter((use, index) => !hovers[index].hasExample).join(), ending).to.equal('');
    }
  });

  it('shows plain signatures', () => {
    const text =
      "import assert from 'assert-prime'; declare const v: unknown, w: unknown; assert.^port(v); assert.^optionalEmail(w);";
    expect(
      readHovers('plain.mts', text).map(({ signature }) => signature.replace(/^.*?: /, '')),
    ).to.eql([
      '(value: unknown, label?: Label | number) => asserts value is number',
      '<unknown>(value: unknown, label?: Label | number) => asserts value is string | null | undefined',
    ]);
  });

  it('completes type names in the table of extend', () => {
    const text = `import assert from 'assert-prime';
      assert.extend({ money: 'uint' }).extend({ order: { total: '^' } });`;
    const [place] = open('table.mts', text);
    const { entries } = service.getCompletionsAtPosition(...place, {});
    expect(entries.map(({ name }) => name)).to.include.members(['money', 'uuid[]']);
  });

  it('completes type names in spec strings, registered ones too', () => {
    const text = `import assert from 'assert-prime';
      declare module 'assert-prime' { interface Registry { money: bigint } }
      assert.spec({ a: { b: '^' } }); assert.shape(1, '^'); assert.spec.arrayOf('^'); assert.validate(1, { a: '^' });
      assert.define('a', '^'); assert.defend(() => {}, ['^', { a: '^' }], '^'); assert.is.shape(1, '^');`;
    const types = Object.keys(library.is.not).filter((name) => formNames(name)[1] in library);
    for (const place of open('complete.mts', text)) {
      const offered = service
        .getCompletionsAtPosition(...place, {})
        .entries.map(({ name }) => name);
      const missing = [...types, 'money', 'port?', 'uuid[]'].filter(
        (name) => !offered.includes(name),
      );
      expect(missing.join(), text.replaceAll('^', '').slice(0, place[1]).slice(-30)).to.equal('');
    }
  });
});
