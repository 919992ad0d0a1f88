// Lists the public functions of a built package. Programs depend on each one's `length` too: a function
// such as `curry` reads it to know when to make the call.
const nodeAssert = require('node:assert');
const { createRequire } = require('node:module');
const { join } = require('node:path');

const ENTRIES = [
  '.',
  './strict',
  './core',
  './cast',
  './strip',
  './explain',
  './explain/jest',
  './explain/runtime',
];

/** The members of `assert` that hold functions of their own. `strict` and `always` repeat its members. */
const HOLDERS = /^(?:is|is\.not|not|spec)$/;

/** These come from the running Node, or stand in for its own, so they differ between its versions. */
const isFromNode = (name) =>
  name in nodeAssert || ['Assert', 'CallTracker', 'partialDeepStrictEqual'].includes(name);

function listMembers(holder, prefix = '') {
  return Object.entries(holder).flatMap(([key, member]) => [
    ...(typeof member === 'function' ? [[prefix + key, member.length]] : []),
    ...(HOLDERS.test(prefix + key) ? listMembers(member, `${prefix}${key}.`) : []),
  ]);
}

/** Returns the entry point, the name and the `length` of each function of the package in `root`. */
function listPublicFunctions(root) {
  const load = createRequire(join(root, 'package.json'));
  const { exports } = load('./package.json');
  return ENTRIES.filter((entry) => exports[entry]).flatMap((entry) => {
    const usesNode = entry === '.' || entry === './strict';
    return listMembers(load(`assert-prime${entry.slice(1)}`))
      .filter(([name]) => !(usesNode && isFromNode(name)))
      .map(([name, length]) => ({ entry, name, length }));
  });
}

/**
 * Each release lists the functions that it added or changed. The names are grouped by the entry points
 * that have them, and then by their `length`.
 */
const RELEASES_FILE = join(__dirname, 'released-functions.json');

const listReleasedFunctions = () =>
  Object.entries(require(RELEASES_FILE)).flatMap(([release, groups]) =>
    Object.entries(groups).flatMap(([entries, byLength]) =>
      Object.entries(byLength).flatMap(([length, lines]) =>
        entries.split(' ').flatMap((entry) =>
          lines
            .join(' ')
            .split(' ')
            .map((name) => ({ release, entry, name, length: Number(length) })),
        ),
      ),
    ),
  );

module.exports = { RELEASES_FILE, listPublicFunctions, listReleasedFunctions };
