// From a file's text to its uses of the library: the first step of both `strip` and `explain`.
import type { Program } from 'oxc-parser';
import { isObject, requireArgument } from '../../library/introspection';
import { extractScripts } from './component';
import type { MemberResolver } from './roles';
import { parse } from './parse';
import { requirePeers } from './peers';
import { analyseScopes, type ScopeAnalysis } from './scope';
import { trace, type Tracer } from './trace';

export interface Analysis extends Pick<Tracer, 'uses' | 'bindings'> {
  readonly code: string;
  readonly filename: string;
  readonly program: Program;
  readonly scopes: ScopeAnalysis;
}

export function requireFileArguments(code: unknown, options: { filename: string }): void {
  requireArgument(typeof code === 'string', 'code', 'a string');
  requireArgument(isObject(options), 'options', 'an object');
  requireArgument(typeof options.filename === 'string', 'options.filename', 'a string');
}

const quotedNames = (modules: Set<string>): string[] =>
  [...modules].flatMap((name) => ["'", '"', '`'].map((mark) => mark + name + mark));

export const mentionsAny = (code: string, modules: Set<string>): boolean =>
  quotedNames(modules).some((text) => code.includes(text));

/** Where a component names one of the modules outside the scripts that are read. */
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

/** A file that names none of the modules is not parsed. */
export function analyse(
  code: string,
  filename: string,
  modules: Set<string>,
  resolveMember: MemberResolver,
): Analysis | undefined {
  if (!mentionsAny(code, modules)) return undefined;
  requirePeers('oxc-parser', 'magic-string');
  const program = parse(code, filename);
  const scopes = analyseScopes(program);
  const { uses, bindings } = trace(scopes, modules, resolveMember);
  return { code, filename, program, scopes, uses, bindings };
}
