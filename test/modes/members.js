// What the probes share: a way to list every assertion of a module, and lists of arguments. Nearly
// every assertion fails on at least one of those lists.
/** The members that keep working when assertions are disabled, so the probes skip them. */
const NOT_DISABLED =
  /^(always|invariant|is|spec|validate|define|defend|observe|extend|kindOf|kindsOf|byKind|get[A-Z].*|register.*|_setExports|[A-Z].*)$/;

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
      // Node's `ok` is Node's whole `assert`, so its own members are not listed.
      name === 'ok'
        ? [[`${path}.ok`, member.ok]]
        : listAssertions(member[name], `${path}.${name}`, [...ancestors, member]),
    );
  return [...own, ...inner];
}

module.exports = { ARGUMENTS, listAssertions, calls, spy };
