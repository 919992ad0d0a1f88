// The functions that handle Windows paths are called directly, so that every system tests them.
const { expect } = require('chai');
const { require: requireSource } = require('tsx/cjs/api');
const { IS_WINDOWS } = require('../support/child');

// On Windows, a path that starts with a slash is on the current drive.
const itOnUnix = IS_WINDOWS ? it.skip : it;

describe('a path', () => {
  let paths;
  before(() => {
    paths = requireSource('../../src/tools/project/paths.ts', __filename);
  });

  it('becomes a URL', () => {
    expect(['C:\\c#\\a b.js', '\\\\host\\share\\a.js'].map(paths.toFileUrl)).to.eql([
      'file:///C:/c%23/a%20b.js',
      'file://host/share/a.js',
    ]);
  });

  it('is found from the name in a source map', () => {
    for (const [name, from, path] of [
      ['a.js.map', 'C:\\c#\\a.js', 'C:\\c#\\a.js.map'],
      ['../c#/a%20b.map', 'C:/x/y/a.js', 'C:\\x\\c#\\a b.map'],
      ['D:\\maps\\a.map', 'C:\\a.js', 'D:\\maps\\a.map'],
    ]) {
      expect(paths.resolveMapPath(name, from)).to.equal(path);
    }
  });

  itOnUnix('may be a Unix path', () => {
    expect(paths.toFileUrl('/c#/100%/a?.js')).to.equal('file:///c%23/100%25/a%3F.js');
    expect(paths.resolveMapPath('100%.map', '/c#/a.js')).to.equal('/c#/100%.map');
    expect(paths.resolveMapPath('file:///maps/a.map', '/a.js')).to.equal('/maps/a.map');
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
