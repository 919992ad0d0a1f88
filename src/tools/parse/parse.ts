// Parses JavaScript, TypeScript, JSX and the scripts of components, with oxc-parser.
import type { ParserOptions, Program } from 'oxc-parser';
import { isComponent, extractScripts } from './component';
import { requireSafeDepth } from './depth';
import { peer } from './peers';

/** Lines count from 1 and columns from 0. With no offset, it returns the end of the code. */
export function positionOf(
  code: string,
  offset: number | undefined,
): { line: number; column: number } {
  const lines = code.slice(0, offset).split(/\r\n?|\n/);
  return { line: lines.length, column: (lines.at(-1) as string).length };
}

function detectLanguage(filename: string): NonNullable<ParserOptions['lang']> {
  if (/\.d\.[cm]?ts$/.test(filename)) return 'dts';
  if (/\.tsx$/.test(filename)) return 'tsx';
  // Plain `.js` files often hold JSX, and allowing JSX changes the meaning of no other code.
  return /\.[cm]?ts$/.test(filename) ? 'ts' : 'jsx';
}

/** Parses a file, or throws a SyntaxError that starts with its name, line and column. */
export function parse(text: string, filename: string): Program {
  const [code, extension] = isComponent(filename) ? extractScripts(text) : [text, ''];
  requireSafeDepth(code);
  const { parseSync } = peer('oxc-parser');
  const lang = detectLanguage(filename + extension);
  const attempt = (
    sourceType: 'unambiguous' | 'commonjs' | 'module',
  ): ReturnType<typeof parseSync> => parseSync(filename, code, { lang, sourceType });

  const first = attempt('unambiguous');
  const [error] = first.errors;
  if (!error) return first.program;
  // At the top level, only CommonJS allows `return`, and only an ES module allows `await`.
  for (const sourceType of ['commonjs', 'module'] as const) {
    const retry = attempt(sourceType);
    if (retry.errors.length === 0) return retry.program;
  }

  const loc = { file: filename, ...positionOf(text, error.labels[0]?.start) };
  const message = `${filename}:${loc.line}:${loc.column + 1}: ${error.message}`;
  throw Object.assign(new SyntaxError(message), { loc });
}
