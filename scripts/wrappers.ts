import { ON_REGISTER } from '../src/api/library';

/**
 * An ES module with one named export for each member. Each is a pure declaration, which a bundler
 * drops if unused, and a live binding, which follows a program that takes over a built-in name.
 */
export const namedExports = (library: string, member: string, names: string[]): string =>
  `import library from '${library}';

const assert = library${member};
const followers = [];
assert.register[Symbol.for('${ON_REGISTER}')](() => followers.forEach((update) => update()));

function follow(name, set) {
  followers.push(() => set(assert[name]));
  return assert[name];
}

${names.map((name) => `let $${name} = /* @__PURE__ */ follow('${name}', (value) => { $${name} = value; });`).join('\n')}

export {
  assert as default,
${names.map((name) => `  $${name} as ${name},`).join('\n')}
};
`;

/**
 * What `require` gives a bundler: the library that its `import` gets. The `module` condition may
 * only lead to an ES module, so the choice is made in `imports`. Node sets `node-addons`, as
 * no bundler does, and skips this step.
 */
export const sharedRequire = (library: string, member: string): string =>
  `const library = require('#${library}');\nmodule.exports = (library.default ?? library)${member};\n`;
