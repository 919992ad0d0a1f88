// Rewrites one call so that it captures the values of its parts in local variables. In outline,
//
//   assert.ok(a.b < c)
//
// becomes
//
//   (r = assert, helper((v = (p = a.b) < (q = c), v), r, "ok", 1, "<description>", v, p, q).ok(v), <clear>)
//
// The helper's first argument says whether the call is sure to pass. If so, the helper returns `r`,
// and the program makes its own call. If not, the helper makes the call, explains the error if there
// is one, and returns a stub. The rewrite has no branch and no function, so coverage stays the same.
import type { CallExpression, MemberExpression, Node } from 'oxc-parser';
import { GENERATED_LABEL_PREFIX, type CallDescription } from '../../library/introspection';
import {
  childNodes,
  isDiscarded,
  isInStatementList,
  statementStartedBy,
  unwrap,
  outermostWrapper,
} from '../parse/syntax';
import type { Parts, Slot } from './parts';
import type { CallSite } from './call-sites';
import { ARGUMENT, CALL, COPY, LIST, stringLiteral, PART, SCOPE, type Wrap } from './wraps';

export const HELPER = '__assertPrimeExplain';
export const VARIABLE_PREFIX = '__ap';

const wrap = (node: Wrap['node'], layer: number, before: string, after: string = ''): Wrap => ({
  node,
  layer,
  before,
  after,
});

const replace = (node: Wrap['node'], replacement: string): Wrap => ({
  ...wrap(node, PART, ''),
  replacement,
});

/**
 * Starts an assignment, which a `)` must end. The value goes through a call because, at any other
 * assignment, V8 names the anonymous functions that it has just parsed after the variable, even
 * those of earlier statements. Stacks would show that name, and c8 would count one more function.
 */
const startAssignment = (name: string): string => `${name}=${HELPER}.itself(`;

const assignment = (name: string, value: string): string => `${startAssignment(name)}${value})`;

function captureIn(name: string, node: Node, layer: number): Wrap {
  // Without its own parentheses, the `0, a` of `list[0, a]` would become two arguments.
  const [open, close] = node.type === 'SequenceExpression' ? ['(', ')'] : ['', ''];
  return wrap(node, layer, `(${startAssignment(name)}${open}`, `${close}))`);
}

/** The text of a name, `this`, `this.#field` or `namespace.member`, without comments or line breaks. */
function printReference(node: Node, code: string): string {
  if (node.type !== 'MemberExpression') return code.slice(node.start, node.end);
  return `${printReference(node.object, code)}.${printReference(node.property, code)}`;
}

function captureSlot({ node, copied }: Slot, name: string, code: string): Wrap {
  if (!copied) return captureIn(name, node, PART);
  return wrap(node, COPY, `(${assignment(name, printReference(copied, code))},`, ')');
}

/**
 * Whether the expression has an anonymous function that V8 could name after one of our variables.
 * V8 never does that to an argument or to a property's value, so those are exempt.
 */
function containsAnonymousFunction(wrapped: Node, isExempt: boolean): boolean {
  const node = unwrap(wrapped);
  if (/Function|Class/.test(node.type)) return !isExempt && !('id' in node && node.id);
  const exempt =
    'arguments' in node ? node.arguments : node.type === 'Property' ? [node.value] : [];
  return childNodes(node).some((child) =>
    containsAnonymousFunction(child, (exempt as Node[]).includes(child)),
  );
}

/** Whether the call can be rewritten without a change in `this`, or in the text of an error. */
export function isRewritable({ call }: CallSite): boolean {
  const { callee, optional } = call.node;
  const { key } = outermostWrapper(call);
  if (optional || call.parent.node.type === 'ChainExpression') return false;
  if (key === 'object' || key === 'callee' || containsAnonymousFunction(call.node, false))
    return false;
  if (callee.type === 'MemberExpression') return !callee.computed && !callee.optional;
  const isDetached =
    callee.type === 'ParenthesizedExpression' && callee.expression.type === 'SequenceExpression';
  return isDetached || unwrap(callee).type === 'Identifier';
}

/** The text around the arguments that makes a condition under which the call is sure to pass. */
function wrapInPassTest(
  { kind, use }: CallSite,
  [first]: string[],
): [before: string, after: string] {
  if (kind === 'truth') return ['(', `,${first})`];
  if (/^(?:deep)?(?:strict)?equal$/i.test(use.name)) return [`${HELPER}.same(`, ')'];
  return [`${HELPER}.${/^not(?:Strict)?Equal$/.test(use.name) ? 'apart' : 'unsure'}(`, ')'];
}

/**
 * Ends the assignment of the receiver, and calls the helper instead of the assertion. The helper's
 * name goes where a stack trace points for this call, so that traces keep their lines.
 */
function callHelper({ callee }: CallExpression, code: string): Wrap[] {
  if (callee.type === 'Identifier')
    return [replace(callee, `${code.slice(callee.start, callee.end)}),${HELPER}`)];
  if (callee.type !== 'MemberExpression')
    return [wrap({ start: callee.end, end: callee.end + 1 }, CALL, `),${HELPER}`)];
  const dot = { start: callee.object.end, end: callee.property.start };
  return [
    replace(dot, `),${code.slice(dot.start, dot.end).replace(/[^\r\n]/g, '')}`),
    replace(callee.property, HELPER),
  ];
}

/**
 * The rewritten call starts with `(`. Where it starts a statement, a semicolon must go before it, or
 * it would continue a previous line that has none.
 */
function separateFromPrevious({ call }: CallSite): Wrap[] {
  const statement = statementStartedBy(call);
  return statement && isInStatementList(statement) ? [wrap(statement.node, SCOPE, ';')] : [];
}

/**
 * Only a call inside another needs variables of its own. All others share them, or a function with
 * many assertions would need a huge stack frame.
 */
function countEnclosingCalls({ call }: CallSite): number {
  let count = 0;
  for (let path = call.parent; path.node.type !== 'Program'; path = path.parent) {
    if (path.node.type === 'CallExpression') count++;
  }
  return count;
}

/** Returns the edits for one call, and the variables that they use. */
export function instrument(
  site: CallSite,
  { slots }: Parts,
  description: CallDescription,
  code: string,
): [Wrap[], string[]] {
  const { node } = site.call;
  const receiver = `${VARIABLE_PREFIX}${countEnclosingCalls(site)}`;
  const args = node.arguments.map((_node, index) => `${receiver}a${index}`);
  // A part that is a whole argument is in that argument's variable already.
  const captured = slots.map(({ node: part, copied }, index) => {
    const position = copied ? -1 : (node.arguments as Node[]).indexOf(part);
    return args[position] ?? `${receiver}p${index}`;
  });
  const variables = [...new Set([receiver, ...args, ...captured])];
  const member = node.callee.type === 'MemberExpression' ? site.use.name : '';

  const list = {
    start: (node.arguments[0] as Node).start,
    end: (node.arguments.at(-1) as Node).end,
  };
  const [beforeList, afterList] = wrapInPassTest(site, args);
  const helperArguments = [
    receiver,
    stringLiteral(member),
    args.length,
    stringLiteral(JSON.stringify(description)),
    ...args,
    ...captured,
  ];
  const wraps = [
    ...separateFromPrevious(site),
    ...callHelper(node, code),
    wrap(list, LIST, beforeList, `${afterList},${helperArguments.join()}`),
    ...node.arguments.map((each, index) => captureIn(args[index] as string, each, ARGUMENT)),
    ...captured.flatMap((name, index) =>
      args.includes(name) ? [] : captureSlot(slots[index] as Slot, name, code),
    ),
  ];

  // A part that a short circuit may skip starts with the helper as its value, to mean "not evaluated".
  const reset = captured
    .filter((_name, index) => slots[index]?.isConditional)
    .map((name) => `${assignment(name, HELPER)},`)
    .join('');
  const start = startAssignment(receiver);
  const call = `${member && `.${member}`}(${args.join()})`;
  // The variables must keep no value alive after the call.
  const clear = variables.map((name) => assignment(name, '')).join();
  if (isDiscarded(site.call)) {
    return [[...wraps, wrap(node, CALL, `(${reset}${start}`, `${call},${clear})`)], variables];
  }
  const result = `${receiver}r`;
  const before = `(${reset}${startAssignment(result)}(${start}`;
  const after = `${call})),${clear},${result})`;
  return [
    [...wraps, wrap(node, CALL, before, after)],
    [...variables, result],
  ];
}

/** Gives a type assertion the text of its argument as its label. */
export function addLabel({ call, use, kind }: CallSite, text: string, code: string): Wrap {
  const argument = call.node.arguments[0] as Node;
  const label = stringLiteral(GENERATED_LABEL_PREFIX + text);
  if (kind === 'type') return wrap(argument, ARGUMENT, '', `,${label}`);
  // A helper must get no extra argument. Only a type has a predicate in `is`, so the list keeps the
  // label only for a type. A conditional expression would add a branch to the coverage.
  const module = printReference((unwrap(call.node.callee) as MemberExpression).object, code);
  return wrap(argument, ARGUMENT, '', `,...[${label}].slice(+!${module}.is.${use.name})`);
}
