// Node's loader hooks. Where Node has only the asynchronous kind, this file runs on their thread.
import type { LoadFnOutput, LoadHook } from 'node:module';
import { join, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { IN_NODE_MODULES, writtenSource } from '../bundlers/tool';
import { mentionsAny } from '../source/analyse';
import { withInlineMap } from '../source/maps';
import { explainTool } from './explain';

// By its path, so that a file needs no way of its own to this package.
const required = join(__dirname, 'explain-runtime.js');
const imported = pathToFileURL(join(__dirname, 'portable', 'explain-runtime.mjs')).href;
const forModules = explainTool({}, { imported, required });
// In such a file a later loader turns `import` into `require`, which takes no URL.
const forCommonJs = explainTool({}, { imported: required, required });

export function explainFile(code: string, filename: string, format: unknown): string {
  const tool =
    /^commonjs/.test(String(format)) || filename.endsWith('.cts') ? forCommonJs : forModules;
  const isOthers = IN_NODE_MODULES.test(filename) || filename.startsWith(__dirname + sep);
  if (isOthers || !mentionsAny(code, tool.modules)) return code;
  try {
    return withInlineMap(tool.run(code, filename, writtenSource(filename, code)), filename);
  } catch (error) {
    // Node, or a loader that comes later, may know this syntax, and else reports it better.
    if (error instanceof SyntaxError) return code;
    throw error;
  }
}

export function explainLoaded(url: string, loaded: LoadFnOutput): LoadFnOutput {
  const { format, source } = loaded;
  if (!url.startsWith('file:') || !source || !/^(?:module|commonjs)/.test(String(format)))
    return loaded;
  const code = typeof source === 'string' ? source : new TextDecoder().decode(source);
  return { ...loaded, source: explainFile(code, fileURLToPath(url), format) };
}

export const load: LoadHook = async (url, context, next) =>
  explainLoaded(url, await next(url, context));
