// Parses a file and finds its uses of the library. This is the first step of `strip` and `explain`.
import type { Program } from 'oxc-parser';
import { isObject, requireArgument } from '../../library/introspection';
import { extractScripts } from '../parse/component';
import { NO_EXPORTS, UNREAD_FILE, type ModuleReader } from '../trace/module-value';
import { mentionsAny, quotedNames } from '../trace/options';
import { parse } from '../parse/parse';
import { requirePeers } from '../parse/peers';
import { analyseScopes, type ScopeAnalysis } from '../parse/scope';
import type { ProjectFiles } from '../project/listed-files';
import { trace, type Tracer } from '../trace/trace';

export interface Analysis {
  readonly code: string;
  readonly filename: string;
  /** The modules that were traced, as this file names them. */
  readonly modules: Set<string>;
  readonly program: Program;
  readonly scopes: ScopeAnalysis;
  readonly tracer: Tracer;
}

export function requireFileArguments(code: unknown, options: { filename: string }): void {
  requireArgument(typeof code === 'string', 'code', 'a string');
  requireArgument(isObject(options), 'options', 'an object');
  requireArgument(typeof options.filename === 'string', 'options.filename', 'a string');
}

/** Returns an offset at which a component names one of the modules outside its own scripts. */
export function findMentionOutsideScripts(
  component: string,
  modules: Set<string>,
): number | undefined {
  const [scripts] = extractScripts(component);
  for (const text of quotedNames(modules)) {
    for (let at = component.indexOf(text); at >= 0; at = component.indexOf(text, at + 1)) {
      if (!scripts.startsWith(text, at)) return at;
    }
  }
  return undefined;
}

/** Returns `undefined`, without parsing, for a file that names none of the modules. */
export function analyse(
  code: string,
  filename: string,
  names: Set<string>,
  files: ProjectFiles | undefined,
): Analysis | undefined {
  const modules = new Set([...names, ...(files?.specifiers ?? [])]);
  if (!mentionsAny(code, modules)) return undefined;
  requirePeers('oxc-parser', 'magic-string');
  const readModule: ModuleReader = (specifier) => {
    if (!modules.has(specifier)) return undefined;
    if (files?.unread.includes(specifier)) return UNREAD_FILE;
    const path = files?.imported.get(specifier);
    return files && path ? files.project.readExports(path) : NO_EXPORTS;
  };
  const program = parse(code, filename);
  const scopes = analyseScopes(program);
  return { code, filename, modules, program, scopes, tracer: trace(scopes, readModule) };
}
