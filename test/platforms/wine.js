// Runs Node for Windows under Wine, on a drive C: that is created for the tests and then removed.
const fs = require('node:fs');
const { win32 } = require('node:path');
const { attempt } = require('../support/child');
const { Project } = require('../support/project');
const { installed, onPath } = require('./tools');

const NODE_FOLDER = 'C:\\Program Files\\nodejs';

/** These flags make npm on Linux install the native packages for Windows. */
const FOR_WINDOWS = ['--os=win32', '--cpu=x64', '--ignore-scripts'];

class Wine {
  #home = new Project();
  #env = {
    WINEPREFIX: this.#home.path('prefix'),
    WINEPATH: NODE_FOLDER,
    WINEDEBUG: '-all',
    // Wine would otherwise offer to download Mono and Gecko, and add entries to the user's menus.
    WINEDLLOVERRIDES: 'mscoree,mshtml,winemenubuilder.exe=',
    // Wine puts the folder for its server's socket here.
    TMPDIR: this.#home.folder,
  };

  start() {
    const { status, stderr } = this.#attempt('wine', ['winecfg', '-v', 'win10']);
    if (status !== 0) throw new Error(`Wine did not start:\n${stderr}`);
    fs.cpSync(installed('node-windows'), this.#drivePath('Program Files', 'nodejs'), {
      recursive: true,
    });
  }

  /** Ends the processes on this drive, and no others. */
  stop() {
    this.#attempt('wineserver', ['--kill']);
    this.#attempt('wineserver', ['--wait']);
    fs.rmSync(this.#home.folder, { recursive: true, force: true });
  }

  /** Creates a project in a folder at the top of drive C:. */
  createProject(name) {
    return new Project(this.#drivePath(name));
  }

  /** Runs Node for Windows in a project, and returns its status and output. */
  attemptNode(project, args, options) {
    const node = win32.join(NODE_FOLDER, 'node.exe');
    return this.#attempt('wine', [node, ...args], { cwd: project.folder, ...options });
  }

  #drivePath(...parts) {
    return this.#home.path('prefix', 'drive_c', ...parts);
  }

  /** The output goes to files, because Node for Windows gets EBADF when it writes to a Unix pipe. */
  #attempt(command, args, { env, ...options } = {}) {
    const files = ['stdout', 'stderr'].map((name) => this.#home.path(name));
    const descriptors = files.map((file) => fs.openSync(file, 'w'));
    try {
      const { status } = attempt(onPath(command), args, {
        ...options,
        env: { ...this.#env, ...env },
        stdio: ['ignore', ...descriptors],
      });
      const [stdout, stderr] = files.map((file) => fs.readFileSync(file, 'utf8'));
      return { status, stdout, stderr: stderr.replaceAll('\r\n', '\n') };
    } finally {
      descriptors.forEach((descriptor) => fs.closeSync(descriptor));
    }
  }
}

module.exports = { FOR_WINDOWS, Wine };
