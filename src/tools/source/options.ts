import { requireArgument } from '../../library/introspection';

const NODE_ASSERT = /^(?:node:)?assert(\/strict)?$/;
const OWN_MODULES = ['assert-prime', 'assert-prime/strict', 'assert-prime/core'];

export const isOwnModule = (name: string): boolean => OWN_MODULES.includes(name);

/** Whether we know what each member of the module does. Of any other, we know only the names. */
export const isFamiliar = (name: string): boolean =>
  isOwnModule(name) || NODE_ASSERT.test(name) || name === 'assert-plus';

export interface FileOptions {
  /** Names the file in errors and in the source map. Its ending chooses the language. */
  filename: string;
  /** More modules to look for, such as `assert-plus`. */
  modules?: readonly string[] | undefined;
}

/** All the names to look for. Node's module is the same one with and without `node:`, and has a strict entry. */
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
