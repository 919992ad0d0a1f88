const Module = require('node:module');
const nodeAssert = require('node:assert');

/** Loads the package on a `node:assert` that has these members, to imitate another version of Node. */
function loadWithNodeMembers(members) {
  const fake = Object.assign(nodeAssert.bind(), nodeAssert, members);
  fake.strict = fake;
  const path = require.resolve('assert-prime');
  const [load, cached] = [Module._load, require.cache[path]];
  Module._load = (name, ...rest) => (name === 'node:assert' ? fake : load(name, ...rest));
  delete require.cache[path];
  try {
    return require(path);
  } finally {
    Module._load = load;
    if (cached) require.cache[path] = cached;
    else delete require.cache[path];
  }
}

module.exports = { loadWithNodeMembers };
