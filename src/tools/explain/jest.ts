// A transformer for Jest. It runs after the project's own transformer, so that types are checked
// and coverage is counted on the code as it was written.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { isObject, requireArgument } from '../../library/introspection';
import { ConfiguredTool } from '../rewrite/configured-tool';
import { findInputMap } from '../rewrite/input-map';
import { composeMaps, withMapComment, type SourceMap } from '../rewrite/maps';
import { requirePeers } from '../parse/peers';
import { isDependency, runtimePath } from '../project/files';
import { printSkipped, runOrWarn } from '../rewrite/run-tool';
import { createExplainTool, type ExplainOptions } from './explain';
import { FirstTransformer } from './jest-first-transformer';
import type { FileArguments, Transformed, Transformer } from './jest-types';

/** The options that follow `'assert-prime/explain/jest'` in Jest's `transform` setting. */
export interface JestOptions extends Pick<ExplainOptions, 'modules' | 'reveal'> {
  /**
   * The transformer that compiles each file before it is explained. Give its name or path as you
   * would to Jest, or an array of that and its options. The default is `babel-jest`.
   */
  transformer?: string | [name: string, options: unknown] | undefined;
}

function explainTransformed(
  configured: ConfiguredTool,
  transformed: Transformed,
  [source, filename, { config }]: FileArguments,
): Transformed {
  // Under `automock`, Jest would mock our runtime too.
  if (isDependency(filename) || config.automock) return transformed;
  const { code, map } = transformed;
  const tool = configured.forFile({ code, path: filename, root: config.rootDir });
  const info = { original: { code: source, filename }, runtimeFor: runtimePath };
  const result = runOrWarn(tool, code, filename, info);
  printSkipped(result);
  if (!result.map) return transformed;
  // Istanbul does not accept a URL as a source's name, so `withInlineMap` cannot be used.
  const earlier = (map as SourceMap | undefined) ?? findInputMap(code, filename)?.text;
  const full = earlier ? composeMaps(result.map, earlier) : result.map;
  return { code: withMapComment(result.code, full), map: full };
}

/**
 * Creates the Jest transformer that explains failed assertions. Jest calls this itself.
 *
 * @example
 * // jest.config.js
 * module.exports = {
 *   transform: { '\\.ts$': ['assert-prime/explain/jest', { transformer: 'ts-jest' }] },
 * };
 */
export function createTransformer(options: JestOptions = {}): Transformer {
  requireArgument(isObject(options), 'options', 'an object');
  const { transformer = 'babel-jest', ...rest } = options as JestOptions;
  const [name, transformerConfig = {}] = Array.isArray(transformer) ? transformer : [transformer];
  requireArgument(typeof name === 'string', 'transformer', 'a name, or a name and options');
  const tool = new ConfiguredTool(createExplainTool, rest);
  // `composeMaps` uses the source map libraries that come with unplugin.
  requirePeers('unplugin', 'oxc-parser', 'magic-string');

  const first = new FirstTransformer(name, transformerConfig);
  const preloading = first.preload();
  // The output names our runtime by its path, and changes with our code.
  const ownHash = createHash('sha256')
    .update(readFileSync(__filename))
    .update(JSON.stringify([__dirname, options]));
  let rootDir: string | undefined;

  /** Returns the first transformer, and the arguments that Jest would have given it. */
  function firstFor([source, filename, given]: FileArguments): [Transformer, FileArguments] {
    rootDir = given.config.rootDir;
    return [
      first.forRoot(rootDir).transformer,
      [source, filename, { ...given, transformerConfig }],
    ];
  }

  function cacheKey(
    theirKey: string | undefined,
    [source, filename, given]: FileArguments,
  ): string {
    const { config, configString, instrument, supportsStaticESM } = given;
    const { path } = first.forRoot(config.rootDir);
    const listed = tool.listed
      .find(config.rootDir)
      .map((file) => [file, readFileSync(file, 'utf8')]);
    const facts = [
      theirKey,
      path,
      listed,
      source,
      filename,
      configString,
      instrument,
      supportsStaticESM,
    ];
    return ownHash.copy().update(JSON.stringify(facts)).digest('hex');
  }

  const ours: Transformer = {
    // Jest reads this after it has asked for a file, when `rootDir` is known.
    get canInstrument() {
      return first.forRoot(rootDir).transformer.canInstrument;
    },
    getCacheKey(...file) {
      const [theirs, args] = firstFor(file);
      return cacheKey(theirs.getCacheKey?.(...args), file);
    },
    async getCacheKeyAsync(...file) {
      const [theirs, args] = firstFor(file);
      const theirKey = await theirs.getCacheKeyAsync?.(...args);
      return cacheKey(theirKey ?? theirs.getCacheKey?.(...args), file);
    },
    process(...file) {
      const [theirs, args] = firstFor(file);
      requireArgument(!!theirs.process, 'transformer', 'a synchronous transformer, for CommonJS');
      return explainTransformed(tool, theirs.process(...args), file);
    },
    async processAsync(...file) {
      const [theirs, args] = firstFor(file);
      const transformed = (await theirs.processAsync?.(...args)) ?? theirs.process(...args);
      return explainTransformed(tool, transformed, file);
    },
  };
  // Jest awaits the result, so it can be a promise while the first transformer is being created.
  return preloading ? (preloading.then(() => ours) as unknown as Transformer) : ours;
}
