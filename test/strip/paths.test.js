// No test runs on Windows, so the functions that handle its paths are tested directly.
const { expect } = require('chai');
const { require: requireSource } = require('tsx/cjs/api');

describe('a path', () => {
  let paths;
  before(() => {
    paths = requireSource('../../src/tools/source/paths.ts', __filename);
  });

  it('becomes a URL', () => {
    expect(
      ['C:\\c#\\a b.js', '\\\\host\\share\\a.js', '/c#/100%/a?.js'].map(paths.toFileUrl),
    ).to.eql(['file:///C:/c%23/a%20b.js', 'file://host/share/a.js', 'file:///c%23/100%25/a%3F.js']);
  });

  it('is found from the name in a source map', () => {
    for (const [name, from, path] of [
      ['a.js.map', 'C:\\c#\\a.js', 'C:\\c#\\a.js.map'],
      ['../c#/a%20b.map', 'C:/x/y/a.js', 'C:\\x\\c#\\a b.map'],
      ['D:\\maps\\a.map', 'C:\\a.js', 'D:\\maps\\a.map'],
      ['100%.map', '/c#/a.js', '/c#/100%.map'],
      ['file:///maps/a.map', '/a.js', '/maps/a.map'],
    ]) {
      expect(paths.resolveMapPath(name, from)).to.equal(path);
    }
  });

  it('becomes the specifier of an import', () => {
    for (const [target, importer, specifier] of [
      ['C:\\app\\lib\\r.mjs', 'C:/app/src/a.js', '../lib/r.mjs'],
      ['C:\\app\\lib\\r.mjs', 'D:\\a.js', 'C:/app/lib/r.mjs'],
      ['/app/lib/r.mjs', '/app/a.js', './lib/r.mjs'],
      ['/app/lib/r.mjs', 'virtual:a.js', '/app/lib/r.mjs'],
    ]) {
      expect(paths.relativeSpecifier(target, importer)).to.equal(specifier);
    }
  });
});
