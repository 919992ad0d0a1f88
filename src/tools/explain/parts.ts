// Which parts of an expression to show, among those whose value can be caught without changing it.
import type { CallExpression, MemberExpression, Node } from 'oxc-parser';
import { unwrap } from '../source/syntax';

export interface Part {
  readonly node: Node;
  /** Whether a short circuit may pass it by. */
  readonly isConditional: boolean;
}

/** What the file says of a name. */
export type Standing = 'global' | 'module' | 'variable';

type Link = MemberExpression | CallExpression;

const CONSTANTS = new Set(['undefined', 'NaN', 'Infinity']);

// The reader can work these out from the operands.
const COMPARISONS = new Set(['==', '!=', '===', '!==', '<', '<=', '>', '>=', 'in', 'instanceof']);

const isLink = (node: Node): node is Link =>
  node.type === 'MemberExpression' || node.type === 'CallExpression';

const baseOf = (link: Link): Node => (link.type === 'MemberExpression' ? link.object : link.callee);

/** Whether a `?.` in this chain can skip what follows it. Brackets around it would put an end to that. */
function mayShortCircuit(start: Node): boolean {
  for (let node = start; ;) {
    if (node.type === 'TSNonNullExpression') node = node.expression;
    else if (!isLink(node)) return false;
    else if (node.optional) return true;
    else node = baseOf(node);
  }
}

export function partsOf(expression: Node, standingOf: (name: Node) => Standing): Part[] {
  const parts: Part[] = [];

  /** `Math` in `Math.abs(x)`, or the module that a compiler has put before an imported name. */
  const isNamespace = (node: Node): boolean =>
    node.type === 'Identifier' &&
    (standingOf(node) === 'module' || (standingOf(node) === 'global' && /^[A-Z]/.test(node.name)));

  /** A member's object is shown with it, and the objects further out are not. */
  function visitLink(link: Link, isConditional: boolean, showsObject: boolean): void {
    const base = baseOf(link);
    const isSkippable = isConditional || mayShortCircuit(link);
    if (link.type === 'CallExpression') {
      // A callee is never caught, as that would cost a method its `this`.
      const callee = unwrap(base);
      if (isLink(callee)) visitLink(callee, isConditional, true);
      for (const argument of link.arguments) visit(argument, isSkippable);
      return;
    }
    if (mayShortCircuit(base) && !link.optional)
      visitLink(unwrap(base) as Link, isConditional, false);
    else if (!isNamespace(base))
      visit(base, isConditional, showsObject || unwrap(base).type === 'CallExpression', false);
    if (link.computed) visit(link.property, isSkippable);
  }

  function visit(
    wrapped: Node | null,
    isConditional: boolean,
    isShown = true,
    showsObject = isShown,
  ): void {
    if (!wrapped) return;
    const node = unwrap(wrapped);
    const show = (): void => void (isShown && parts.push({ node: wrapped, isConditional }));
    const each = (...nodes: (Node | null)[]): void =>
      nodes.forEach((inner) => visit(inner, isConditional));
    switch (node.type) {
      case 'Identifier':
        return CONSTANTS.has(node.name) ? undefined : show();
      case 'ThisExpression':
      case 'AssignmentExpression':
      case 'UpdateExpression':
      case 'TaggedTemplateExpression':
      case 'YieldExpression':
        return show();
      case 'MemberExpression':
      case 'CallExpression':
        show();
        return visitLink(node, isConditional, showsObject);
      case 'NewExpression':
        show();
        return each(...node.arguments);
      case 'AwaitExpression':
        show();
        return visit(node.argument, isConditional, false, true);
      case 'UnaryExpression': {
        const { operator, argument } = node;
        const operand = unwrap(argument);
        // `typeof` takes a name that does not exist, and `delete` needs the reference.
        const isGlobal = operand.type === 'Identifier' && standingOf(operand) === 'global';
        if (operator === 'delete' || (operator === 'typeof' && isGlobal)) return show();
        // Catching the result of `typeof` would make V8 build the text that it otherwise skips.
        if (operator !== '!' && operator !== 'typeof' && operand.type !== 'Literal') show();
        return each(argument);
      }
      case 'BinaryExpression':
        if (!COMPARISONS.has(node.operator)) show();
        return each(node.left, node.right);
      case 'LogicalExpression':
        each(node.left);
        return visit(node.right, true);
      case 'ConditionalExpression':
        each(node.test);
        return [node.consequent, node.alternate].forEach((branch) => visit(branch, true));
      case 'TemplateLiteral':
      case 'SequenceExpression':
        return each(...node.expressions);
      case 'ArrayExpression':
        return each(...node.elements);
      case 'ObjectExpression':
        return each(...node.properties);
      case 'Property':
        return node.shorthand ? undefined : each(node.value);
      case 'SpreadElement':
        return each(node.argument);
      default:
    }
  }

  visit(expression, false);
  return parts;
}
