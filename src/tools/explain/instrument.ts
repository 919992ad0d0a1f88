// Rewrites a call so that it catches its parts in local variables, with no branch of its own:
//   assert.ok(a.b < c)
//   h=assert,helper((v=(p=a.b)<(q=c),v),h,"ok",1,"…",v,p,q).ok(v),h=v=p=q=void 0
// For a call that is sure to pass, the helper gives `h` back, so the call is the program's own and as
// fast. Any other it makes itself, to see the error, and gives back a stand-in.
import type { CallExpression, Node } from 'oxc-parser';
import { GENERATED_LABEL_PREFIX, type Wording } from '../../library/introspection';
import {
  childNodes,
  isDiscarded,
  isInList,
  statementStartedBy,
  unwrap,
  outermostWrapper,
} from '../source/syntax';
import type { Parts } from './parts';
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

/** A function or a class would take the name of a variable that it was assigned to directly. */
const assign = (node: Node, layer: number, name: string, [open, close] = ['', '']): Wrap =>
  /Function|Class/.test(unwrap(node).type)
    ? wrap(node, layer, `${open}${name}=${HELPER}.itself(`, `)${close}`)
    : wrap(node, layer, `${open}${name}=`, close);

/** V8 would name such a function after our variable, in stacks and in coverage. It spares an argument. */
function containsAnonymousFunction(wrapped: Node, isSpared: boolean): boolean {
  const node = unwrap(wrapped);
  if (/Function|Class/.test(node.type)) return !isSpared && !('id' in node && node.id);
  const spared =
    'arguments' in node ? node.arguments : node.type === 'Property' ? [node.value] : [];
  return childNodes(node).some((child) =>
    containsAnonymousFunction(child, (spared as Node[]).includes(child)),
  );
}

/** Whether the call can change form without a change in `this`, or in the words of an error. */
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

/** What goes around the arguments to make a condition under which the call is sure to pass. */
function wrapInPassTest(
  { kind, use }: CallSite,
  [first]: string[],
): [before: string, after: string] {
  if (kind === 'truth') return ['(', `,${first})`];
  if (/^(?:deep)?(?:strict)?equal$/i.test(use.name)) return [`${HELPER}.same(`, ')'];
  return [`${HELPER}.${/^not(?:Strict)?Equal$/.test(use.name) ? 'apart' : 'unsure'}(`, ')'];
}

/** Puts the helper where a stack points for this call: at the member's name, the function's, or the bracket. */
function callHelper({ callee }: CallExpression, code: string): Wrap[] {
  if (callee.type === 'Identifier')
    return [replace(callee, `${code.slice(callee.start, callee.end)},${HELPER}`)];
  if (callee.type !== 'MemberExpression')
    return [wrap({ start: callee.end, end: callee.end + 1 }, CALL, `,${HELPER}`)];
  const dot = { start: callee.object.end, end: callee.property.start };
  return [
    replace(dot, `,${code.slice(dot.start, dot.end).replace(/[^\r\n]/g, '')}`),
    replace(callee.property, HELPER),
  ];
}

/**
 * The rewritten call starts with `(`. Where it starts a statement, a semicolon must go before it, or
 * it would continue a previous line that has none.
 */
function separateFromPrevious({ call }: CallSite): Wrap[] {
  const statement = statementStartedBy(call);
  return statement && isInList(statement) ? [wrap(statement.node, SCOPE, ';')] : [];
}

/** The wraps for one call, and the variables that they use. */
export function instrument(
  site: CallSite,
  { slots }: Parts,
  description: Wording,
  code: string,
  id: number,
): [Wrap[], string[]] {
  const { node } = site.call;
  const receiver = `${VARIABLE_PREFIX}${id}`;
  const args = node.arguments.map((_node, index) => `${receiver}a${index}`);
  const captured = slots.map((_slot, index) => `${receiver}p${index}`);
  const values = [...args, ...captured];
  const member = node.callee.type === 'MemberExpression' ? site.use.name : '';

  // The helper stands for a part that has not been evaluated.
  const unset = captured.filter((_name, index) => slots[index]?.isConditional);
  const reset = unset.length > 0 ? `${unset.join('=')}=${HELPER},` : '';
  const list = {
    start: (node.arguments[0] as Node).start,
    end: (node.arguments.at(-1) as Node).end,
  };
  const details = [
    receiver,
    stringLiteral(member),
    args.length,
    stringLiteral(JSON.stringify(description)),
    ...values,
  ];
  const call = `${member && `.${member}`}(${args.join()})`;
  // Nothing is kept alive after a pass.
  const clear = `${values.join('=')}=void 0`;

  const [beforeList, afterList] = wrapInPassTest(site, args);
  const wraps = [
    ...separateFromPrevious(site),
    ...callHelper(node, code),
    wrap(list, LIST, beforeList, `${afterList},${details.join()}`),
    ...node.arguments.map((each, index) => assign(each, ARGUMENT, args[index] as string)),
    ...slots.map(({ node: part, copied }, index) =>
      copied
        ? wrap(
            part,
            COPY,
            `(${captured[index]}=${code.slice(copied.start, copied.end).replace(/\/\/.*|\s/g, '')},`,
            ')',
          )
        : assign(part, PART, captured[index] as string, ['(', ')']),
    ),
  ];
  if (isDiscarded(site.call)) {
    return [
      [...wraps, wrap(node, CALL, `(${reset}${receiver}=`, `${call},${receiver}=${clear})`)],
      [receiver, ...values],
    ];
  }
  const result = `${receiver}r`;
  const around = wrap(
    node,
    CALL,
    `(${reset}${result}=(${receiver}=`,
    `${call}),${receiver}=${clear},${result})`,
  );
  return [
    [...wraps, around],
    [receiver, result, ...values],
  ];
}

/** Gives a type assertion the text of its argument for a name. */
export const addLabel = ({ call }: CallSite, text: string): Wrap =>
  wrap(
    call.node.arguments[0] as Node,
    ARGUMENT,
    '',
    `,${stringLiteral(GENERATED_LABEL_PREFIX + text)}`,
  );
