// Parses a file and finds its uses of the library. This is the first step of `strip` and `explain`.
import { readFileSync } from 'node:fs';
import type { Program } from 'oxc-parser';
import { isObject, requireArgument, tryOrUndefined } from '../../library/introspection';
import { extractScripts } from './component';
import { traceExports } from './exports';
import { NO_EXPORTS, type Exports, type ModuleReader } from './module-value';
import { hasKnownMembers, isOwnModule, mentionsAny, quotedNames } from './options';
import { parse } from './parse';
import { requirePeers } from './peers';
import { analyseScopes, type ScopeAnalysis } from './scope';
import type { Locate } from './tool';
import { trace, type Tracer } from './trace';

export interface Analysis {
  readonly code: string;
  readonly filename: string;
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

export interface AnalysisOptions {
  /** The modules to trace, as this file names them. */
  readonly modules: Set<string>;
  readonly locate?: Locate | undefined;
}

/**
 * Reads a listed file to learn which of its exports come from this library. Nothing is known of
 * a file that cannot be read or parsed. `importers` ends a cycle of imports.
 */
function readExports(path: string, options: AnalysisOptions, importers: string[]): Exports {
  if (importers.includes(path)) return NO_EXPORTS;
  const program = tryOrUndefined(() => parse(readFileSync(path, 'utf8'), path));
  if (!program) return NO_EXPORTS;
  const readModule: ModuleReader = (specifier) => {
    if (isOwnModule(specifier)) return NO_EXPORTS;
    const next = options.locate?.(specifier, path);
    return next === undefined ? undefined : readExports(next, options, [...importers, path]);
  };
  const scopes = analyseScopes(program);
  return traceExports(program, scopes, trace(scopes, readModule), readModule);
}

/** Returns `undefined`, without parsing, for a file that names none of the modules. */
export function analyse(
  code: string,
  filename: string,
  options: AnalysisOptions,
): Analysis | undefined {
  const { modules, locate } = options;
  if (!mentionsAny(code, modules)) return undefined;
  requirePeers('oxc-parser', 'magic-string');
  const readModule: ModuleReader = (specifier) => {
    if (!modules.has(specifier)) return undefined;
    const path = hasKnownMembers(specifier) ? undefined : locate?.(specifier, filename);
    return path === undefined ? NO_EXPORTS : readExports(path, options, []);
  };
  const program = parse(code, filename);
  const scopes = analyseScopes(program);
  return { code, filename, program, scopes, tracer: trace(scopes, readModule) };
}
