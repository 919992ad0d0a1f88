/** The options of every plugin and loader. */
export interface BundlerOptions {
  /**
   * More modules whose calls are assertions. assert-prime itself is always included.
   *
   * Give a package by its name. Give a file of your own by its path from the project's root: it
   * then matches every import that leads to that file, through an alias too.
   *
   * @example
   * { modules: ['node:assert', 'assert-plus', './src/assert.ts'] }
   */
  modules?: readonly string[] | undefined;
  /** Set this to `true` to change files under `node_modules` too. The default is `false`. */
  includeNodeModules?: boolean | undefined;
  /**
   * For esbuild only: other plugins to run inside this one, so that it sees the files that they
   * load. Listing them after this plugin has the same effect.
   */
  plugins?: readonly { name: string; setup(build: never): unknown }[] | undefined;
}
