// Wine cannot create a junction, which the tests use to lend an installed package to a project.
// Mocha loads this file under Wine, so that the project gets a copy of the package instead.
const fs = require('node:fs');
const { createRequire } = require('node:module');
const { join } = require('node:path');

const { symlinkSync } = fs;

/** Finds an installed package without asking its `exports`, which may hide its package.json. */
const findPackage = (name, from) =>
  createRequire(join(from, 'package.json'))
    .resolve.paths(`${name}/`)
    .map((folder) => join(folder, name))
    .find(fs.existsSync);

/** A linked package finds its dependencies beside the original, so a copy needs its own. */
function copyPackage(from, to, ancestors = []) {
  fs.cpSync(from, to, { recursive: true });
  const { dependencies, optionalDependencies } = require(join(from, 'package.json'));
  for (const name of Object.keys({ ...dependencies, ...optionalDependencies })) {
    const [found, target] = [findPackage(name, from), join(to, 'node_modules', name)];
    if (found && !ancestors.includes(found) && !fs.existsSync(target)) {
      copyPackage(found, target, [...ancestors, from]);
    }
  }
}

fs.symlinkSync = (from, to, type) =>
  type === 'junction' ? copyPackage(from, to) : symlinkSync(from, to, type);
