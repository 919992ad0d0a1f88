// Creates temporary projects outside the checkout, with the packed package installed as a user
// would install it.
const fs = require('node:fs');
const { tmpdir } = require('node:os');
const { dirname, join } = require('node:path');
const manifest = require('../../package.json');
const { run, runNpm } = require('./child');

const ROOT = join(__dirname, '..', '..');

let scratch;
function createFolder() {
  if (!scratch) {
    scratch = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'assert-prime-')));
    process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));
  }
  return fs.mkdtempSync(join(scratch, 'project-'));
}

class Project {
  constructor(folder = createFolder()) {
    this.folder = folder;
  }

  path(...parts) {
    return join(this.folder, ...parts);
  }

  write(files) {
    for (const [name, content] of Object.entries(files)) {
      fs.mkdirSync(dirname(this.path(name)), { recursive: true });
      fs.writeFileSync(
        this.path(name),
        typeof content === 'string' ? content : JSON.stringify(content),
      );
    }
    return this;
  }

  read(name) {
    return fs.readFileSync(this.path(name), 'utf8');
  }

  copy(from, to) {
    fs.cpSync(from, this.path(to), { recursive: true });
    return this;
  }

  /**
   * Adds a link to a package that is already installed somewhere else. On Windows the link is a
   * junction, because a symbolic link needs a special privilege there.
   */
  link(name, from = join(ROOT, 'node_modules', name)) {
    fs.mkdirSync(dirname(this.path('node_modules', name)), { recursive: true });
    fs.symlinkSync(from, this.path('node_modules', name), 'junction');
    return this;
  }

  install(fields, flags = []) {
    this.write({ 'package.json': { private: true, ...fields } });
    runNpm(['install', '--prefer-offline', '--no-audit', '--no-fund', ...flags], {
      cwd: this.folder,
    });
    return this;
  }

  node(args, env) {
    return run(process.execPath, args, { cwd: this.folder, env });
  }
}

/**
 * Packs the package as it is built now. npm 10 runs `prepare` even with `--ignore-scripts`, which
 * would rebuild `dist` while other tests use it. So npm packs a copy that lacks that script.
 */
function pack() {
  const copy = new Project().write({
    'package.json': { ...manifest, scripts: { ...manifest.scripts, prepare: undefined } },
  });
  const included = manifest.files.filter((name) => !name.startsWith('!'));
  for (const name of [...included, 'README.md', 'LICENSE']) copy.copy(join(ROOT, name), name);
  return copy.path(runNpm(['pack', '--silent'], { cwd: copy.folder }));
}

let packed;
const tarball = () => (packed ??= pack());

let installed;
/**
 * Creates a project with the package installed from its tarball, and links to the named packages.
 */
function createProject(...linked) {
  // Without this flag, npm spends most of its time looking up peers that it will not install.
  const flags = ['--legacy-peer-deps'];
  installed ??= new Project().install(
    { dependencies: { 'assert-prime': `file:${tarball()}` } },
    flags,
  );
  const project = new Project().copy(installed.folder, '.');
  for (const name of linked) project.link(name);
  return project;
}

const TOOL_PEERS = Object.keys(manifest.peerDependencies);

module.exports = { ROOT, TOOL_PEERS, Project, createProject, tarball };
