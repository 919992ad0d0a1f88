// The assertions of a module, found by walking it, and arguments of which some make each one fail.
const NOT_DISABLED =
  /^(always|is|spec|validate|define|defend|observe|extend|kindOf|kindsOf|byKind|get[A-Z].*|register.*|_setExports|[A-Z].*)$/;

const calls = { count: 0 };
const spy = () => void calls.count++;

const ARGUMENTS = [
  [],
  [false],
  [spy, spy, spy],
  [1, 1],
  [1, 2],
  ['a', /a/],
  [[Symbol()]],
  [() => JSON.parse('{')],
];

function listAssertions(member, path, ancestors = []) {
  const own = typeof member === 'function' ? [[path, member]] : [];
  if (Object(member) !== member || ancestors.includes(member)) return own;
  const inner = Object.keys(member)
    .filter((name) => !NOT_DISABLED.test(name))
    .flatMap((name) =>
      // Node's `ok` is all of Node's assert.
      name === 'ok'
        ? [[`${path}.ok`, member.ok]]
        : listAssertions(member[name], `${path}.${name}`, [...ancestors, member]),
    );
  return [...own, ...inner];
}

module.exports = { ARGUMENTS, listAssertions, calls, spy };
