// Checks that docs/members.md lists every member, and is right about what NODE_NDEBUG turns off.
const assert = require('assert-prime');
const { expect } = require('chai');
const { run } = require('../support/child');
const { typeNames } = require('../support/fixtures');
const { readPage, listTableRows } = require('../support/markdown');
const { ROOT } = require('../support/project');

const MEMBERS = listTableRows(readPage('docs/members.md')).flatMap(([signatures, , off]) =>
  [...signatures.matchAll(/`(?:new )?(\w+)[^`]*`/g)].map(([, name]) => ({ name, off })),
);

const capitalise = (name) => name[0].toUpperCase() + name.slice(1);
const FORMS = typeNames.flatMap((type) => [
  type,
  ...['optional', 'arrayOf', 'optionalArrayOf'].map((form) => form + capitalise(type)),
]);

/** Uses a member in the way that shows it working. It runs in another process, as source text. */
async function isWorking(library, name) {
  const fail = (error) => {
    throw error;
  };
  const uses = {
    strict: () => library.strict.equal(1, 2),
    not: () => library.not.string(''),
    always: () => library.always.string(1),
    is: () => library.is.string(''),
    observe: () => library.observe(fail).string(1),
    defend: () => library.defend(() => {}, ['string'])(1),
    must: () => library.must(undefined),
    enabled: () => library.enabled,
    doesNotThrow: () => library.doesNotThrow(fail),
    ifError: () => library.ifError(1),
    sameKind: () => library.sameKind(1, ''),
    Assert: () => new library.Assert().ok(false),
    AssertionError: () => new library.AssertionError({}),
    EnhancedAssertionError: () => library.EnhancedAssertionError.prototype instanceof Error,
    CallTracker() {
      const tracker = new library.CallTracker();
      tracker.calls(1);
      tracker.verify();
    },
  };
  // Without arguments, a function that works either returns something or throws.
  try {
    return (await (uses[name] ?? library[name])()) !== undefined;
  } catch {
    return true;
  }
}

function listWorking(names, NODE_NDEBUG) {
  const program = `const library = require('assert-prime'), names = ${JSON.stringify(names)};
    Promise.all(names.map((name) => (${isWorking})(library, name))).then((results) =>
      console.log(JSON.stringify(names.filter((_, index) => results[index]))));`;
  return JSON.parse(run(process.execPath, ['-e', program], { cwd: ROOT, env: { NODE_NDEBUG } }));
}

describe('the page of members', () => {
  it('lists each member once, apart from the forms of the built-in types', () => {
    // Only later versions of Node have `Assert`.
    const names = new Set([...Object.keys(assert), 'Assert']);
    const expected = [...names].filter((name) => !FORMS.includes(name));
    expect(MEMBERS.map(({ name }) => name)).to.have.members(expected);
  });

  it('says which members NODE_NDEBUG turns off', () => {
    const present = MEMBERS.filter(({ name }) => assert[name] !== undefined);
    const names = present.map(({ name }) => name);
    expect(listWorking(names, '0')).to.eql(names);
    const working = listWorking(names, '1');
    expect(names.map((name) => ({ name, off: working.includes(name) ? 'no' : 'yes' }))).to.eql(
      present,
    );
  });
});
