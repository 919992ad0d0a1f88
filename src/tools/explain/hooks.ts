// Explains each file that Node loads. register.ts installs these functions as module hooks.
import type { LoadFnOutput, LoadHook } from 'node:module';
import { fileURLToPath } from 'node:url';
import { mentionsAny, splitModuleList } from '../trace/options';
import { withInlineMap } from '../rewrite/maps';
import { toFileUrl } from '../project/paths';
import { importPeer } from '../parse/peers';
import { isDependency, runtimePath, readOriginal, type Format } from '../project/files';
import { printSkipped, runOrWarn } from '../rewrite/run-tool';
import { ConfiguredTool } from '../rewrite/configured-tool';
import { createExplainTool } from './explain';

let configured: ConfiguredTool | undefined;
/** Node loads each file once, so the whole process counts as one build. */
const build = {};

/** Returns the tool for the modules that ASSERT_PRIME_MODULES lists. */
export function getHookTool(): ConfiguredTool {
  return (configured ??= new ConfiguredTool(createExplainTool, {
    modules: splitModuleList(process.env.ASSERT_PRIME_MODULES ?? ''),
  }));
}

/** Node also has the formats `module-typescript` and `commonjs-typescript`. */
const toFormat = (nodeFormat: unknown): Format | undefined =>
  /^(?:module|commonjs)/.exec(String(nodeFormat))?.[0] as Format | undefined;

const runtimeFor = (format: Format): string =>
  format === 'module' ? toFileUrl(runtimePath(format)) : runtimePath(format);

export function explainFile(code: string, filename: string, nodeFormat: unknown): string {
  if (isDependency(filename)) return code;
  const tool = getHookTool().forFile({ code, path: filename, build });
  if (!mentionsAny(code, tool.modules)) return code;
  // A later loader turns the `import` of a `.cts` file into `require`, which takes no URL.
  const format = filename.endsWith('.cts') ? 'commonjs' : toFormat(nodeFormat);
  const info = { original: readOriginal(filename, code), format, runtimeFor };
  const result = runOrWarn(tool, code, filename, info);
  printSkipped(result);
  return withInlineMap(result, filename);
}

export function explainLoaded(url: string, loaded: LoadFnOutput): LoadFnOutput {
  const { format, source } = loaded;
  if (!url.startsWith('file:') || !source || !toFormat(format)) return loaded;
  const code = typeof source === 'string' ? source : new TextDecoder().decode(source);
  const explained = explainFile(code, fileURLToPath(url), format);
  return explained === code ? loaded : { ...loaded, source: explained };
}

/** Node calls this on the hooks' thread, where Node 22.21 and 24.10 cannot `require` an ES module. */
export async function initialize(): Promise<void> {
  await Promise.all([importPeer('oxc-parser'), importPeer('magic-string')]);
}

/** The asynchronous hook, which Node runs on a separate thread. */
export const load: LoadHook = async (url, context, next) =>
  explainLoaded(url, await next(url, context));
