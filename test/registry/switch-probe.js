// Calls every member of the module, found by walking it, so as to fail. Prints what each one did.
const assert = require(process.argv[2]);

let ran = 0;
const spy = () => void ran++;
const mine = assert.register({}, { own: { check: spy } });
assert.register(null, { later: { check: spy } });

const KEEPS_WORKING =
  /^(always|is|spec|validate|define|defend|kindOf|kindsOf|byKind|get[A-Z].*|register.*|_setExports|[A-Z].*)$/;
const ARGUMENTS = [
  [],
  [false],
  [spy, spy, spy],
  [1, 1],
  [1, 2],
  ['a', /a/],
  [[Symbol()]],
  [() => assert.always.fail()],
];

const outcomes = {};
const pending = [];

function walk(path, member, ancestors = []) {
  if (typeof member === 'function') {
    outcomes[path] = 'quiet';
    for (const args of ARGUMENTS) {
      try {
        const result = member(...args);
        if (result !== undefined)
          pending.push(result.then(undefined, () => (outcomes[path] = 'threw')));
      } catch {
        outcomes[path] = 'threw';
      }
    }
  }
  if (Object(member) !== member || ancestors.includes(member)) return;
  for (const name of Object.keys(member)) {
    const isNodeItself = name === 'ok' && member.ok.strict;
    if (isNodeItself) walk(`${path}.ok`, (...args) => member.ok(...args));
    else if (!KEEPS_WORKING.test(name))
      walk(`${path}.${name}`, member[name], [...ancestors, member]);
  }
}

walk('assert', assert);
walk('mine', mine);
Promise.all(pending).then(() =>
  console.log(JSON.stringify({ enabled: assert.enabled, ran, outcomes })),
);
