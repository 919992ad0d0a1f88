import { requireArgument } from '../failure/misuse';

const OWN_MODULES = ['assert-prime', 'assert-prime/strict', 'assert-prime/core'];

export interface StripOptions {
  /** Names the file in errors and in the source map. Its ending chooses JavaScript or TypeScript. */
  filename: string;
  /** More modules whose assertions go, such as `node:assert` and `assert-plus`. */
  modules?: readonly string[] | undefined;
}

export interface PluginOptions extends Pick<StripOptions, 'modules'> {
  /** Whether to strip files under `node_modules` too. */
  includeNodeModules?: boolean | undefined;
}

const NODE_ASSERT = /^(?:node:)?(assert(?:\/strict)?)$/;

/** All the names to look for. Node's module is the same one with and without `node:`. */
export function moduleNames(modules: unknown = []): Set<string> {
  const isList =
    Array.isArray(modules) && modules.every((name) => name && typeof name === 'string');
  requireArgument(isList, 'modules', 'an array of module names');
  const spellings = (modules as string[]).flatMap((name) => {
    const bare = NODE_ASSERT.exec(name)?.[1];
    return bare ? [bare, `node:${bare}`] : [name];
  });
  return new Set([...OWN_MODULES, ...spellings]);
}
