// Node's loader hooks. Where Node has only the asynchronous kind, they run on a thread of their own.
import type { LoadFnOutput, LoadHook } from 'node:module';
import { fileURLToPath } from 'node:url';
import { mentionsAny } from '../source/analyse';
import { withInlineMap } from '../source/maps';
import { toFileUrl } from '../source/paths';
import {
  isDependency,
  runOrWarn,
  runtimePath,
  readOriginal,
  type Format,
  type Tool,
} from '../source/tool';
import { explainTool } from './explain';

let tool: Tool | undefined;

const formatOf = (stated: unknown): Format | undefined =>
  /^(?:module|commonjs)/.exec(String(stated))?.[0] as Format | undefined;

const runtimeFor = (format: Format): string =>
  format === 'module' ? toFileUrl(runtimePath(format)) : runtimePath(format);

export function explainFile(code: string, filename: string, stated: unknown): string {
  tool ??= explainTool({});
  if (isDependency(filename) || !mentionsAny(code, tool.modules)) return code;
  // A later loader turns the `import` of a `.cts` file into `require`, which takes no URL.
  const format = filename.endsWith('.cts') ? 'commonjs' : formatOf(stated);
  const context = { written: readOriginal(filename, code), format, runtimeFor };
  return withInlineMap(runOrWarn(tool, code, filename, context), filename);
}

export function explainLoaded(url: string, loaded: LoadFnOutput): LoadFnOutput {
  const { format, source } = loaded;
  if (!url.startsWith('file:') || !source || !formatOf(format)) return loaded;
  const code = typeof source === 'string' ? source : new TextDecoder().decode(source);
  const explained = explainFile(code, fileURLToPath(url), format);
  return explained === code ? loaded : { ...loaded, source: explained };
}

export const load: LoadHook = async (url, context, next) =>
  explainLoaded(url, await next(url, context));
