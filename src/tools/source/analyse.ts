// From a file's text to its uses of the library: the first step of both `strip` and `explain`.
import type { Program } from 'oxc-parser';
import { isObject, requireArgument } from '../../library/introspection';
import { scriptsOf } from './component';
import type { MeaningOf } from './meaning';
import { parse } from './parse';
import { requirePeers } from './peers';
import { analyseNames, type Names } from './scope';
import { trace, type Tracer } from './trace';

export interface Analysis extends Pick<Tracer, 'uses' | 'bindings'> {
  readonly code: string;
  readonly program: Program;
  readonly names: Names;
}

export function requireFile(code: unknown, options: { filename: string }): void {
  requireArgument(typeof code === 'string', 'code', 'a string');
  requireArgument(isObject(options), 'options', 'an object');
  requireArgument(typeof options.filename === 'string', 'options.filename', 'a string');
}

const spellingsOf = (modules: Set<string>): string[] =>
  [...modules].flatMap((name) => ["'", '"', '`'].map((mark) => mark + name + mark));

export const mentionsAny = (code: string, modules: Set<string>): boolean =>
  spellingsOf(modules).some((text) => code.includes(text));

/** Where a component names one of the modules outside the scripts that are read. */
export function unreadMention(component: string, modules: Set<string>): number | undefined {
  const [scripts] = scriptsOf(component);
  for (const text of spellingsOf(modules)) {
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
  meaningOf: MeaningOf,
): Analysis | undefined {
  if (!mentionsAny(code, modules)) return undefined;
  requirePeers('oxc-parser', 'magic-string');
  const program = parse(code, filename);
  const names = analyseNames(program);
  const { uses, bindings } = trace(names, modules, meaningOf);
  return { code, program, names, uses, bindings };
}
