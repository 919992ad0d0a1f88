// The thin files around a library. Whatever the import style, they all reach the same library file.
import { ON_REGISTER } from '../src/library/registry/names';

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

/** `import` under Node, which loads one function for all names faster than one for each. */
export const nodeImport = (library: string, member: string, names: string[]): string =>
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

/**
 * `require` under Node, and the way from `import` to the CommonJS library. Node scans an imported
 * CommonJS file for names, which for the library takes longer than loading it, and would follow a
 * plain `module.exports = require()` there.
 */
export const nodeRequire = (library: string, member: string): string =>
  `const library = require('${library}');\nmodule.exports = library${member};\n`;

/** `import` elsewhere: each name is a pure declaration, which a bundler drops if it is unused. */
export const portableImport = (library: string, member: string, names: string[]): string =>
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

${names.map((name) => `let $${name} = /* @__PURE__ */ follow('${name}', (v) => $${name} = v);`).join('\n')}`,
  );

/** `require` elsewhere. A bundler can require the ES module that `import` gets. */
export const portableRequire = (library: string, member: string, forNode: string): string =>
  `// A real loader that asks for the browser's files, as Jest's does for jsdom, is running on Node.
const loader = module;
module.exports =
  loader.filename && loader.require ? loader.require('${forNode}') : require('${library}').default${member};
`;
