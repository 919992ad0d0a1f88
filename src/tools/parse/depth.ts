// Measures how deeply source text is nested, without parsing it. The native parser is recursive, and
// when it runs out of stack it kills the process, which no `catch` can prevent.

// A worker thread's stack holds about twice as much as these limits allow.
const MAX_LEVELS = 1000;
const MAX_OPERATORS = 10_000;
/** Depth is counted in operators of a chain such as `a + b + c`, which take the least stack. */
const LEVEL = MAX_OPERATORS / MAX_LEVELS;

const COMMENT = /\/\/.*|\/\*[^]*?\*\//.source;
const STRING = /"[^"\\\n]*(?:\\[^][^"\\\n]*)*"|'[^'\\\n]*(?:\\[^][^'\\\n]*)*'/.source;
// In the text of JSX, the apostrophe of "it's" starts no string, and a URL starts no comment.
const WORD = /https?:\/\/[\w./-]*|[\w$\u0080-\uffff]+(?:'(?:[stdm]|re|ll|ve)(?=[ <.,]))?/.source;
/** The name of a JSX attribute, with its `=`. It neither nests nor ends the elements around it. */
const ATTRIBUTE = /[\w-]{1,40}=(?=["'{])/.source;
const OPERATOR = /<\/|\/>|=>|\?[.?]|[=!<>]=+|&&|\|\||\*\*|\+\+|--|\S/.source;
const TOKEN = new RegExp(`(${COMMENT})|${ATTRIBUTE}|(${STRING}|${WORD})|${OPERATOR}`, 'g');
const REGEXP_REST = /(?:[^\\/[\n]|\\.|\[(?:[^\\\]\n]|\\.)*\])+\/\w*/y;
const TEMPLATE_TEXT = /[^`\\$]*(?:(?:\\[^]|\$(?!\{))[^`\\$]*)*(?:`|\$\{|$)/y;

/** What follows one of these is nested inside it, as if it were in brackets. */
const NESTING = new Set('= => : ** await do new yield'.split(' '));
const OPERATOR_WORDS = new Set('as delete in instanceof return typeof void'.split(' '));
/** These end an item of a list, a statement or a JSX element. */
const SEPARATORS = new Set([',', ';', '</', '/>', 'case']);

/** After a complete line, one of these starts a new statement or member. */
const STARTS_ITEM = /^(?!(?:as|in|instanceof|satisfies|.*=)$)(?:[\w$@#'"\u0080-\uffff]|\+\+|--)/;
/** After a member with a type annotation, one of these starts the next member. */
const STARTS_MEMBER = /^[[(*]$/;
const POSTFIX = /^(?:\+\+|--|!)$/;

/** The brackets after one of these are followed by a statement that is nested inside it. */
const HEADERS = new Set(['if', 'for', 'while', 'with']);

/** The text between a pair of brackets. */
class Group {
  /** The depth of the deepest item so far. */
  depth = 0;
  /** The number of `else` branches in the latest `if` statement. Each is inside the one before. */
  branches = 0;
  /** Whether the current item has a colon, and whether it has a `<` as in `Set<T>`. */
  hasColon = false;
  hasTypeArguments = false;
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
    this.hasColon = this.hasTypeArguments = false;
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

  /** Whether the token starts a statement or a member with no separator before it. */
  function startsItem(token: string, startsLine: boolean): boolean {
    if (!startsLine) return followsOperand && previous === '}' && STARTS_ITEM.test(token);
    // `void` and `>` may end a type.
    const endsType =
      previous === '>' ? group.hasTypeArguments : previous === 'void' && token !== 'void';
    if (!followsOperand && !endsType && previous !== 'return') return false;
    return STARTS_ITEM.test(token) || (group.hasColon && STARTS_MEMBER.test(token));
  }

  /** Returns whether the token ends an operand. */
  function read(token: string, isWordOrString: boolean): boolean {
    if (token === '(' || token === '[' || token === '{')
      open(HEADERS.has(previous) ? previous : token);
    else if (token === ')' || token === ']' || token === '}') {
      const { depth, opener } = group;
      group = outerGroups.pop() ?? group;
      if (opener) group.add(HEADERS.has(opener) ? LEVEL : 1, depth + LEVEL - 1);
      return opener === '${' ? read('`', false) : !HEADERS.has(opener);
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
      if (token === 'if' && previous !== 'else') group.branches = 0;
      return true;
    }
    return false;
  }

  TOKEN.lastIndex = 0;
  let end = 0;
  for (let match = TOKEN.exec(code); match; match = TOKEN.exec(code)) {
    if (match[1]) continue;
    const [token] = match;
    const startsLine = /[\r\n]/.test(code.slice(end, match.index));
    if (startsItem(token, startsLine)) group.startItem();
    group.hasColon ||= token === ':';
    group.hasTypeArguments ||= token === '<' && followsOperand && end === match.index;
    const isPostfix: boolean = followsOperand && !startsLine && POSTFIX.test(token);
    followsOperand = read(token, match[2] !== undefined) || isPostfix;
    [previous, end] = [token, TOKEN.lastIndex];
    if (group.depth + outerGroups.length * LEVEL > MAX_OPERATORS) throw new DepthError(match.index);
  }
}
