// Both tools check their own output. These tests damage that output on its way from magic-string.
const { explain } = require('assert-prime/explain');
const { strip } = require('assert-prime/strip');
const { expect } = require('chai');
const { default: MagicString } = require('magic-string');

const SOURCE = `const assert = require('assert-prime')
const size = x => Math.abs(x)
assert.equal(size(1), 3)
first()
second(1 + 2, assert.enabled)
const check = (list) => assert(list)
const result = assert.must(list.map((item) => { open(item); close(item) }))
function sloppy() { assert(size); 'use strict' }
if (size) assert(size); else third()
size(2)
assert(size) || fourth()
`;

function runWithFaultyEdit(tool, from, to) {
  const { toString } = MagicString.prototype;
  MagicString.prototype.toString = function () {
    const output = toString.call(this);
    const damaged = output.replace(from, to);
    expect(damaged, 'the fault must apply').not.to.equal(output);
    return damaged;
  };
  try {
    return tool(SOURCE, { filename: 'src/a.js' });
  } finally {
    MagicString.prototype.toString = toString;
  }
}

/** Each fault is a replacement in the output, and the line that the warning should give. */
const COMMON_FAULTS = {
  'invalid code': ['first()', 'first(', 1],
  'a lost statement': ['first()', '', 4],
  'an extra statement': [/$/, 'first()', 1],
  'statements in another order': [/(first\(\))\n(.*)/, '$2\n$1', 4],
  'a statement that joins the line above': [/(size\(2\)\n);/, '$1', 10],
  'a statement in a comment': ['first()', '// first()', 4],
  'another operator': ['1 + 2', '1 - 2', 5],
  'a lost else': ['else third()', 'third()', 9],
  'a lost statement in a callback of an edited call': ['close(item)', '', 7],
};

const OWN_FAULTS = new Map([
  [
    explain,
    {
      'an assertion that becomes part of the function above': [/(Math\.abs\(x\)\n);/, '$1', 2],
      'an arrow function that no longer returns': ['return(', '(', 6],
    },
  ],
  [
    strip,
    {
      'a string that becomes a directive': ["; 'use strict'", "'use strict'", 8],
      'another statement in place of an assertion': ['if (size) ;', 'if (size) first();', 9],
    },
  ],
]);

for (const [tool, ownFaults] of OWN_FAULTS) {
  describe(`the check on the output of ${tool === strip ? 'strip' : 'explain'}`, () => {
    it('accepts a correct rewrite', () => {
      const { code, warnings = [] } = tool(SOURCE, { filename: 'a.js' });
      expect(code).not.to.equal(SOURCE);
      expect(warnings).to.eql([]);
    });

    for (const [name, [from, to, line]] of Object.entries({ ...COMMON_FAULTS, ...ownFaults })) {
      it(`leaves the file as it was, and warns, on ${name}`, () => {
        const { code, map, warnings } = runWithFaultyEdit(tool, from, to);
        expect({ code, map }).to.eql({ code: SOURCE, map: null });
        expect(warnings).to.have.length(1);
        expect(warnings[0]).to.include({ file: 'src/a.js', line, kind: 'unsafe-rewrite' });
        expect(warnings[0].message).to.include(`src/a.js:${line}: `);
      });
    }
  });
}
