// Reads a function's code without its comments, strings and patterns, for the few questions that only
// the text can answer, such as whether it uses `this`.
import { functionSource } from './realm';

/** White space, a comment, a string, a word, `...`, `++`, `--`, or any other character. */
const TOKEN =
  /\s+|\/\/.*|\/\*[^]*?\*\/|(['"])(?:\\[^]|(?!\1)[^\\\n])*\1|[\w$#\x80-\uffff]+|\.{3}|\+\+|--|[^]/y;
const PATTERN = /\/(?![/*])(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\[\n])+\//y;
/** The text of a template, up to its end or to its next `${`. */
const TEMPLATE_TEXT = /.(?:\\[^]|\$(?!\{)|[^\\$`])*(?:`|\$\{)/y;

/** After any other token, a slash divides. */
const PRECEDES_PATTERN = /^(?:[-(,=:[!&|?{;+*%<>~^]|return|typeof|case|else|void)$/;

/** Returns the tokens with a space after each. A string, a template's text or a pattern becomes `""`. */
export function readFunctionCode(fn: unknown): string {
  const source = functionSource(fn);
  let [code, previous, position] = ['', '', 0];
  /** For each open brace, whether it is that of a `${`. */
  const braces: boolean[] = [];

  function read(pattern: RegExp): string | undefined {
    pattern.lastIndex = position;
    const text = pattern.exec(source)?.[0];
    position += text?.length ?? 0;
    return text;
  }

  while (position < source.length) {
    const first = source[position];
    const isTemplate = first === '`' || (first === '}' && braces.pop());
    const literal = isTemplate
      ? read(TEMPLATE_TEXT)
      : PRECEDES_PATTERN.test(previous) && read(PATTERN);
    const token = literal || read(TOKEN) || '';
    if (/^(?:\s|\/[/*])/.test(token)) continue;
    const opensBrace = token === '{' || (isTemplate && token.endsWith('{'));
    if (opensBrace) braces.push(token !== '{');
    previous = opensBrace ? '{' : literal || /^['"]/.test(token) ? '""' : token;
    code += `${previous} `;
  }
  return code;
}

/** Whether the code uses `this` or `super`. A property of that name, as in `a.this`, does not count. */
export const usesThis = (code: string): boolean => /(?:[^.]|\.{3}) (?:this|super) /.test(code);
