// Chooses the text that replaces each use of the library. The replacement behaves as the original
// code does when assertions are disabled.
import type { CallExpression, Node } from 'oxc-parser';
import type { TracedRole } from '../trace/roles';
import { hasKnownMembers } from '../trace/options';
import type { NodePath } from '../parse/scope';
import {
  callsArgumentOnly,
  findCallOf,
  isDiscarded,
  isInStatementList,
  isReadOnlyPath,
  statementStartedBy,
  outermostWrapper,
} from '../parse/syntax';
import type { Use } from '../trace/trace';

export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
  /** The node that the edit is meant to remove or replace. The output is checked against this. */
  readonly node: Node;
  /** The argument that stays, if the edit replaces only the text around it. */
  readonly kept?: Node;
}

// The replacements name no global such as `undefined` or `Promise`, as the file could shadow it.
const UNDEFINED = '(void 0)';
const RESOLVED_PROMISE = '(async () => {})()';
// The text around a promise whose rejection is to be ignored. As in the disabled library, it works
// only on a native promise, because calling another thenable's `then` might start its work.
const BEFORE_IGNORED = `try { ${RESOLVED_PROMISE}.then.call(`;
const AFTER_IGNORED = ', void 0, () => {}) } catch {}';
const NOOP = '(() => {})';
const IDENTITY = '((fn) => fn)';

/** The function that replaces a member which is passed as a value, and a name for that function. */
const STAND_INS: Partial<Record<TracedRole, [name: string, text: string]>> = {
  assertion: ['noop', NOOP],
  addedType: ['noop', NOOP],
  asyncAssertion: [
    'asyncNoop',
    `(async (promise) => { ${BEFORE_IGNORED}promise${AFTER_IGNORED} })`,
  ],
  returnsArgument: ['identity', IDENTITY],
};

/**
 * A disabled member is the same function wherever it is read, so `off('done', assert.ifError)` finds
 * the listener that `on` added. Stripped files import nothing, so they share it through `globalThis`.
 * `Reflect.set` does not throw if the program has frozen that.
 */
function createStandIn(path: NodePath, role: TracedRole): string | undefined {
  const [name, text] = STAND_INS[role] ?? [];
  if (!name || callsArgumentOnly(outermostWrapper(path).parent.node)) return text;
  const key = `globalThis.Symbol.for('stripped-assertion.${name}')`;
  const share = 'globalThis[key] || (globalThis.Reflect.set(globalThis, key, fn), fn)';
  return `(((key, fn) => ${share})(${key}, ${text}))`;
}

/** A statement that now starts with `(` must not continue one that has no semicolon. */
function separateFromPrevious(path: NodePath, text: string): string {
  const statement = text.startsWith('(') ? statementStartedBy(path) : undefined;
  return statement && isInStatementList(statement) ? `;${text}` : text;
}

const replace = (path: NodePath, text: string): Edit => ({
  start: path.node.start,
  end: path.node.end,
  text: separateFromPrevious(path, text),
  node: path.node,
});

function removeCall(call: NodePath, value: string): Edit {
  const { parent } = outermostWrapper(call);
  const isStatement = parent.node.type === 'ExpressionStatement';
  // An empty statement is a valid body, keeps its neighbours apart, and stops a string that follows
  // it from becoming a directive.
  return isStatement ? replace(parent, ';') : replace(call, value);
}

/** A promise that exists already still needs a handler, or its rejection would end the process. */
function removeAsyncCall(call: NodePath, [subject]: Node[]): Edit[] {
  if (!subject || !isReadOnlyPath(subject)) return [removeCall(call, RESOLVED_PROMISE)];
  return keepOnly(call, subject, `(async () => { ${BEFORE_IGNORED}`, `${AFTER_IGNORED} })()`);
}

const keepOnly = (call: NodePath, kept: Node, before: string, after: string): Edit[] => [
  {
    start: call.node.start,
    end: kept.start,
    text: separateFromPrevious(call, before),
    node: call.node,
    kept,
  },
  { start: kept.end, end: call.node.end, text: after, node: call.node, kept },
];

function keepFirstArgument(call: NodePath, [fn]: Node[]): Edit[] {
  if (!fn) return [removeCall(call, UNDEFINED)];
  if (fn.type === 'SpreadElement') return keepOnly(call, fn, `${IDENTITY}(`, ')');
  // Without the comma, a method would gain a `this`, an anonymous function would gain a name, and
  // `eval` would see the local variables.
  const isPlainName = fn.type === 'Identifier' && fn.name !== 'eval';
  return isPlainName ? keepOnly(call, fn, '', '') : keepOnly(call, fn, '(0, ', ')');
}

function editCall(call: NodePath<CallExpression>, role: TracedRole): Edit[] {
  const { arguments: args } = call.node;
  switch (role) {
    case 'module':
    case 'namespace':
    case 'assertion':
    case 'addedType':
    case 'unknownMember':
    case 'observer':
      return [removeCall(call, UNDEFINED)];
    case 'asyncAssertion':
      return removeAsyncCall(call, args);
    case 'returnsArgument':
      // If the result is not used, the whole call is removed. That is also right if the program has
      // registered a type named `must`.
      return isDiscarded(call) ? [removeCall(call, UNDEFINED)] : keepFirstArgument(call, args);
    default:
      return [];
  }
}

export function createEdits({ path, role, module, isAlways, isHandWritten }: Use): Edit[] {
  if (isAlways || isHandWritten) return [];
  const call = findCallOf(path);
  // An assertion returns nothing. So an unknown function is taken for an assertion
  // only if its result is unused.
  const isKnown = role !== 'unknownMember' && hasKnownMembers(module);
  if (!isKnown && !(call && isDiscarded(call))) return [];
  if (call) return editCall(call, role);

  const replacement = role === 'flag' ? 'false' : createStandIn(path, role);
  if (replacement === undefined) return [];
  const { node } = path.parent;
  const isShorthand = node.type === 'Property' && node.shorthand;
  return [
    replace(
      path,
      isShorthand ? `${(path.node as { name: string }).name}: ${replacement}` : replacement,
    ),
  ];
}

/** Makes a call check nothing, but still evaluate the arguments that are in `kept`. */
export function keepArguments(
  { path, role }: Use,
  call: NodePath<CallExpression>,
  kept: Node[],
): Edit[] {
  const needsFirst =
    role === 'asyncAssertion' || (role === 'returnsArgument' && !isDiscarded(call));
  const removed = call.node.arguments
    .slice(needsFirst ? 1 : 0)
    .filter((node) => !kept.includes(node))
    .map((node) => ({ start: node.start, end: node.end, text: UNDEFINED, node }));
  return [replace(path, STAND_INS[role]?.[1] ?? NOOP), ...removed];
}

const spaceBetween = (left = '', right = ''): string =>
  /^[\w$]{2}$/.test(left + right) ? ' ' : '';

/** An edit's text, with a space wherever it would join two words, as it can in minified code. */
export function textWithSpaces({ start, end, text }: Edit, code: string): string {
  const [before, after] = [code[start - 1], code[end]];
  return text
    ? spaceBetween(before, text[0]) + text + spaceBetween(text.at(-1), after)
    : spaceBetween(before, after);
}

/** Sorts edits by position, and drops those inside what another one removes. */
export function keepOutermost(edits: Edit[]): Edit[] {
  let reached = 0;
  return edits
    .sort((a, b) => a.start - b.start || b.end - a.end)
    .filter(({ start, end }) => {
      if (start < reached) return false;
      reached = end;
      return true;
    });
}

/** Whether one of the sorted, separate edits removes this node. */
export function isRemoved(edits: Edit[], node: Node): boolean {
  let low = 0;
  for (let high = edits.length; low < high;) {
    const middle = (low + high) >>> 1;
    if ((edits[middle] as Edit).end <= node.start) low = middle + 1;
    else high = middle;
  }
  return (edits[low]?.start ?? Infinity) <= node.start && node.end <= (edits[low] as Edit).end;
}
