const { join, normalize } = require('node:path');
const { expect } = require('chai');
const ts = require('typescript');
const { attempt } = require('../support/child');
const { ROOT } = require('../support/project');

/** Each source file, with the source files that it imports. Imports of types count too. */
function readImports() {
  const files = ts.sys.readDirectory(
    ROOT,
    ['.ts'],
    ['types/generated'],
    ['src', 'types', 'scripts'],
  );
  const resolve = (specifier, file) =>
    ts.resolveModuleName(
      specifier,
      file,
      { moduleResolution: ts.ModuleResolutionKind.Bundler },
      ts.sys,
    ).resolvedModule?.resolvedFileName;
  return new Map(
    files.map((file) => [
      file,
      ts
        .preProcessFile(ts.sys.readFile(file))
        .importedFiles.map(({ fileName }) => fileName.startsWith('.') && resolve(fileName, file))
        .filter((imported) => imported),
    ]),
  );
}

describe('the source', () => {
  it('has generated files that are current', () => {
    const args = [require.resolve('tsx/cli'), 'scripts/generate.ts', '--check'];
    const { status, stderr } = attempt(process.execPath, args, { cwd: ROOT });
    expect(status, stderr).to.equal(0);
  });

  it('imports no file that git ignores', () => {
    // TypeScript writes paths with forward slashes, also on Windows.
    const files = [...readImports()].flatMap(([file, imported]) =>
      normalize(file).startsWith(join(ROOT, 'src')) ? imported.map(normalize) : [],
    );
    expect(files).to.include(join(ROOT, 'src/library/catalogue/lists.ts'));
    // The list is too long for a command line on Windows.
    const { stdout, stderr } = attempt('git', ['check-ignore', '--no-index', '--stdin', '-z'], {
      cwd: ROOT,
      input: files.join('\0'),
    });
    expect(stdout + stderr).to.equal('');
  });

  it('has no import cycle', () => {
    const imports = readImports();
    expect(imports.size).to.be.above(100);
    const cycles = [];
    const finished = new Set();
    function visit(file, path) {
      if (path.includes(file)) cycles.push([...path.slice(path.indexOf(file)), file].join(' > '));
      else if (!finished.has(file)) {
        for (const imported of imports.get(file) ?? []) visit(imported, [...path, file]);
        finished.add(file);
      }
    }
    for (const file of imports.keys()) visit(file, []);
    expect(cycles).to.eql([]);
  });
});
