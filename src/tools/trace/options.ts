// The options that both tools take, and the module names that they look for.
import { requireArgument } from '../../library/introspection';

const NODE_ASSERT = /^(?:node:)?assert(\/strict)?$/;
const OWN_MODULES = ['assert-prime', 'assert-prime/strict', 'assert-prime/core'];

export const isOwnModule = (name: string): boolean => OWN_MODULES.includes(name);

/** Whether we know what each member of the module does. For other modules we go by names alone. */
export const hasKnownMembers = (name: string): boolean =>
  isOwnModule(name) || NODE_ASSERT.test(name) || name === 'assert-plus';

export interface FileOptions {
  /** The file's path, for errors and the source map. Its extension chooses the language. */
  filename: string;
  /**
   * More modules whose calls are assertions. assert-prime itself is always included.
   *
   * Give a package by its name. Give a file of your own by its path from the project's root: it
   * then matches every relative import that leads to that file.
   *
   * @example
   * { modules: ['node:assert', 'assert-plus', './src/assert.ts'] }
   */
  modules?: readonly string[] | undefined;
}

/** Returns all the names to look for. `node:assert` also stands for `assert` and `assert/strict`. */
export function moduleNames(modules: unknown = []): Set<string> {
  const isList =
    Array.isArray(modules) && modules.every((name) => name && typeof name === 'string');
  requireArgument(isList, 'modules', 'an array of module names');
  const spellings = (modules as string[]).flatMap((name) => {
    const found = NODE_ASSERT.exec(name);
    if (!found) return [name];
    const entries = found[1] ? ['assert/strict'] : ['assert', 'assert/strict'];
    return entries.flatMap((entry) => [entry, `node:${entry}`]);
  });
  return new Set([...OWN_MODULES, ...spellings]);
}

/** Reads a list of modules that is given as text, with commas between the names. */
export const splitModuleList = (list: string): string[] =>
  list
    .split(',')
    .map((name) => name.trim())
    .filter(Boolean);

export const quotedNames = (modules: Set<string>): string[] =>
  [...modules].flatMap((name) => ["'", '"', '`'].map((mark) => mark + name + mark));

/** A quick test that spares most files from being parsed. */
export const mentionsAny = (code: string, modules: Set<string>): boolean =>
  quotedNames(modules).some((text) => code.includes(text));
