// Creates temporary projects outside the checkout, with the packed package installed as a user
// would install it.
const fs = require('node:fs');
const { tmpdir } = require('node:os');
const { dirname, join } = require('node:path');
const { run } = require('./child');

const ROOT = join(__dirname, '..', '..');

let scratch;
function createFolder() {
  if (!scratch) {
    scratch = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'assert-prime-')));
    process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));
  }
  return fs.mkdtempSync(join(scratch, 'project-'));
}

let packed;
function tarball() {
  if (!packed) {
    const folder = createFolder();
    run('npm', ['pack', '--ignore-scripts', '--pack-destination', folder], { cwd: ROOT });
    packed = join(folder, fs.readdirSync(folder)[0]);
  }
  return packed;
}

class Project {
  folder = createFolder();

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

  /** Adds a symbolic link to a package that is already installed somewhere else. */
  link(name, from = join(ROOT, 'node_modules', name)) {
    fs.mkdirSync(dirname(this.path('node_modules', name)), { recursive: true });
    fs.symlinkSync(from, this.path('node_modules', name));
    return this;
  }

  install(manifest) {
    this.write({ 'package.json': { private: true, ...manifest } });
    run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund'], { cwd: this.folder });
    return this;
  }

  node(args, env) {
    return run(process.execPath, args, { cwd: this.folder, env });
  }
}

let installed;
/**
 * Creates a project with the package installed from its tarball, and links to the named packages.
 */
function createProject(...linked) {
  installed ??= new Project().install({ dependencies: { 'assert-prime': `file:${tarball()}` } });
  const project = new Project().copy(installed.folder, '.');
  for (const name of linked) project.link(name);
  return project;
}

const TOOL_PEERS = Object.keys(require('../../package.json').peerDependencies);

module.exports = { ROOT, TOOL_PEERS, Project, createProject, tarball };
