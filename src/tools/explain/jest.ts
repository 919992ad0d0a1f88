// A transformer for Jest. It runs after the project's own, which so checks types and counts coverage
// on the code as it was written.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isObject, requireArgument } from '../../library/introspection';
import { mentionsAny } from '../source/analyse';
import { findInputMap } from '../source/input-map';
import { composeMaps, withMapComment, type SourceMap } from '../source/maps';
import { requirePeers } from '../source/peers';
import { isDependency, runOrWarn, runtimePath } from '../source/tool';
import { explainTool, type ExplainOptions } from './explain';

export interface JestOptions extends Pick<ExplainOptions, 'modules' | 'reveal'> {
  /** The transformer that runs first, or that and its options. The default is `babel-jest`. */
  transformer?: string | [name: string, options: unknown] | undefined;
}

interface Transformed {
  code: string;
  map?: object | string | null | undefined;
}

interface Given {
  config: { automock?: boolean };
  configString: string;
  instrument?: boolean;
  supportsStaticESM?: boolean;
  transformerConfig?: unknown;
}

export interface Transformer {
  canInstrument?: boolean | undefined;
  getCacheKey?(source: string, filename: string, given: Given): string;
  process(source: string, filename: string, given: Given): Transformed;
}

const requireHere = createRequire(__filename);

function load(name: string, options: unknown): [Transformer, path: string] {
  // Under pnpm, only Jest's own files can see babel-jest.
  const path = requireHere.resolve(name, {
    paths: [process.cwd(), __dirname, require.main?.path ?? '.'],
  });
  const loaded = requireHere(path) as { default?: unknown };
  const own = (loaded.default ?? loaded) as Transformer & {
    createTransformer?: (options: unknown) => Transformer;
  };
  const transformer = own.createTransformer?.(options) ?? own;
  requireArgument(
    typeof transformer.process === 'function',
    'transformer',
    'the name of a synchronous transformer',
  );
  return [transformer, path];
}

/** Jest calls this with the options in its `transform` setting. */
export function createTransformer(options: JestOptions = {}): Transformer {
  requireArgument(isObject(options), 'options', 'an object');
  const { transformer = 'babel-jest', ...rest } = options as JestOptions;
  const [name, transformerConfig = {}] = Array.isArray(transformer) ? transformer : [transformer];
  requireArgument(typeof name === 'string', 'transformer', 'a name, or a name and options');
  const tool = explainTool(rest);
  requirePeers('unplugin', 'oxc-parser', 'magic-string');
  const [first, path] = load(name, transformerConfig);
  const theirs = (given: Given): Given => ({ ...given, transformerConfig });
  // The output names our runtime by its path, and changes with our code.
  const ours = createHash('sha256')
    .update(readFileSync(__filename))
    .update(JSON.stringify([__dirname, path, options]));

  return {
    canInstrument: first.canInstrument,

    getCacheKey(source, filename, given): string {
      const key = first.getCacheKey?.(source, filename, theirs(given));
      return ours
        .copy()
        .update(
          JSON.stringify([
            key,
            source,
            filename,
            given.configString,
            given.instrument,
            given.supportsStaticESM,
          ]),
        )
        .digest('hex');
    },

    process(source, filename, given): Transformed {
      const transformed = first.process(source, filename, theirs(given));
      const { code, map } = transformed;
      // Jest would mock our runtime too.
      if (isDependency(filename) || given.config.automock || !mentionsAny(code, tool.modules))
        return transformed;
      const context = { written: { code: source, filename }, runtimeFor: runtimePath };
      const result = runOrWarn(tool, code, filename, context);
      if (!result.map) return transformed;
      // Istanbul takes no URL for a source, so the names stay as they are.
      const earlier = (map as SourceMap | undefined) ?? findInputMap(code, filename)?.text;
      const whole = earlier ? composeMaps(result.map, earlier) : result.map;
      return { code: withMapComment(result.code, whole), map: whole };
    },
  };
}
