import { ON_REGISTER } from '../src/api/library';

/** Each named export is a live binding, which follows a program that takes over a built-in name. */
const withNamedExports = (library: string, member: string, names: string[], body: string): string =>
  `import library from '${library}';

const assert = library${member};
const onRegister = assert.register[Symbol.for('${ON_REGISTER}')];
${body}

export {
  assert as default,
${names.map((name) => `  $${name} as ${name},`).join('\n')}
};
`;

/** For Node, which loads one function for all names faster than one for each. */
export const quickExports = (library: string, member: string, names: string[]): string =>
  withNamedExports(
    library,
    member,
    names,
    `let ${names.map((name) => `$${name}`).join(', ')};

// The parentheses have V8 compile it at once, and not read it twice.
const update = (function () {
${names.map((name) => `  $${name} = assert.${name};`).join('\n')}
});
update();
onRegister(update);`,
  );

/** For bundlers: each name is a pure declaration, which they drop if it is unused. */
export const droppableExports = (library: string, member: string, names: string[]): string =>
  withNamedExports(
    library,
    member,
    names,
    `const followers = [];
onRegister(() => followers.forEach((update) => update()));

function follow(name, set) {
  followers.push(() => set(assert[name]));
  return assert[name];
}

${names.map((name) => `let $${name} = /* @__PURE__ */ follow('${name}', (value) => { $${name} = value; });`).join('\n')}`,
  );

/**
 * Hands on a CommonJS library. Node scans an imported CommonJS file for names, which for the library
 * takes longer than loading it, and would follow a plain `module.exports = require()` there.
 */
export const relay = (library: string, member: string): string =>
  `const library = require('./${library}.js');\nmodule.exports = library${member};\n`;

/**
 * What `require` gives a bundler: the library that its `import` gets. The `module` condition may
 * only lead to an ES module, so the choice is made in `imports`. Node sets `node-addons`, as
 * no bundler does, and skips this step.
 */
export const sharedRequire = (library: string, member: string): string =>
  `const library = require('#${library}');\nmodule.exports = (library.default ?? library)${member};\n`;
