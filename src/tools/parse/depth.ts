// Measures how deeply source text is nested, without parsing it. The native parser is recursive, and
// when it runs out of stack it kills the process, which no `catch` can prevent.

// A worker thread's stack holds about twice as much as these limits allow.
const MAX_LEVELS = 1000;
const MAX_OPERATORS = 10_000;
/** Depth is counted in operators of a chain such as `a + b + c`, which take the least stack. */
const LEVEL = MAX_OPERATORS / MAX_LEVELS;

const COMMENT = /\/\/.*|\/\*[^]*?\*\//.source;
const STRING = /"[^"\\\n]*(?:\\[^][^"\\\n]*)*"|'[^'\\\n]*(?:\\[^][^'\\\n]*)*'/.source;
const WORD = /[\w$\u0080-\uffff]+/.source;
const OPERATOR = /<\/|\/>|=>|\?[.?]|[=!<>]=+|&&|\|\||\*\*|\S/.source;
const TOKEN = new RegExp(`(${COMMENT})|(${STRING}|${WORD})|${OPERATOR}`, 'g');
const REGEXP_REST = /(?:[^\\/[\n]|\\.|\[(?:[^\\\]\n]|\\.)*\])+\/\w*/y;
const TEMPLATE_TEXT = /[^`\\$]*(?:(?:\\[^]|\$(?!\{))[^`\\$]*)*(?:`|\$\{|$)/y;

/** What follows one of these is nested inside it, as if it were in brackets. */
const NESTING = new Set('= => : ** await do new yield'.split(' '));
const OPERATOR_WORDS = new Set('as delete in instanceof return typeof void'.split(' '));
/** These end an item of a list, a statement or a JSX element. */
const SEPARATORS = new Set([',', ';', '</', '/>', 'case']);

/** The brackets after one of these are followed by a statement that is nested inside it. */
const HEADERS = new Set(['if', 'for', 'while', 'with']);

/** The text between a pair of brackets. */
class Group {
  /** The depth of the deepest item so far. */
  depth = 0;
  /** The number of `else` branches in the latest `if` statement. Each is inside the one before. */
  branches = 0;
  #operators = 0;
  #deepestChild = 0;

  constructor(readonly opener: string) {}

  add(operators: number, child = 0): void {
    this.#operators += operators;
    this.#deepestChild = Math.max(this.#deepestChild, child);
    this.depth = Math.max(this.depth, this.#operators + this.#deepestChild);
  }

  startItem(): void {
    this.#operators = this.#deepestChild = 0;
  }
}

export class DepthError extends Error {
  constructor(readonly offset: number) {
    super('The code is nested too deeply to parse.');
  }
}

/** Throws a `DepthError` if the code is too deep to parse. */
export function requireSafeDepth(code: string): void {
  if (code.length < MAX_LEVELS) return;
  const outerGroups: Group[] = [];
  let group = new Group('');
  let previous = '';
  let followsOperand = false;

  /** Moves past the text that the pattern matches here, and returns that text. */
  function skip(pattern: RegExp): string | undefined {
    pattern.lastIndex = TOKEN.lastIndex;
    const text = pattern.exec(code)?.[0];
    TOKEN.lastIndex += text?.length ?? 0;
    return text;
  }

  function open(opener: string): void {
    outerGroups.push(group);
    group = new Group(opener);
  }

  /** Returns whether the token ends an operand. */
  function read(token: string, isWordOrString: boolean, startsLine: boolean): boolean {
    if (token === '(' || token === '[' || token === '{')
      open(HEADERS.has(previous) ? previous : token);
    else if (token === ')' || token === ']' || token === '}') {
      const { depth, opener } = group;
      group = outerGroups.pop() ?? group;
      if (opener) group.add(HEADERS.has(opener) ? LEVEL : 1, depth + LEVEL - 1);
      return opener === '${' ? read('`', false, false) : !HEADERS.has(opener);
    } else if (token === '`') {
      if (!skip(TEMPLATE_TEXT)?.endsWith('${')) return true;
      open('${');
    } else if (token[0] === '/' && !followsOperand && skip(REGEXP_REST)) return true;
    else if (token === 'else') {
      group.startItem();
      group.add(++group.branches * LEVEL);
    } else if (SEPARATORS.has(token)) group.startItem();
    else if (NESTING.has(token) || (token === '<' && !followsOperand)) group.add(LEVEL);
    else if (!isWordOrString || OPERATOR_WORDS.has(token)) group.add(1);
    else {
      // Two operands in a row are two statements with no semicolon between them.
      if (followsOperand && (startsLine || previous === '}')) group.startItem();
      if (token === 'if' && previous !== 'else') group.branches = 0;
      return true;
    }
    return false;
  }

  TOKEN.lastIndex = 0;
  let end = 0;
  for (let match = TOKEN.exec(code); match; match = TOKEN.exec(code)) {
    if (match[1]) continue;
    const startsLine = /[\r\n]/.test(code.slice(end, match.index));
    followsOperand = read(match[0], match[2] !== undefined, startsLine);
    [previous, end] = [match[0], TOKEN.lastIndex];
    if (group.depth + outerGroups.length * LEVEL > MAX_OPERATORS) throw new DepthError(match.index);
  }
}
