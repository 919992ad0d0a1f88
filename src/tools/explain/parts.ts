// Which parts of an expression to show, and how to get at each without changing anything.
// An engine words some errors from the code: `a.b is not a function`, `list is not iterable`. So
// nothing in a callee or after `...` is caught. If it is a path, it is read again on failure.
import type { CallExpression, MemberExpression, Node } from 'oxc-parser';
import { nameOf, unwrap } from '../source/syntax';

/** A variable that gets the value of `node` or, just before `node` runs, that of `copied`. */
export interface Slot {
  readonly node: Node;
  /** Whether a short circuit may pass it by. */
  readonly isConditional: boolean;
  readonly copied?: Node;
}

/** A line of the explanation. Its path is a slot, and then keys: each a name, or the slot that holds one. */
export interface Row {
  readonly node: Node;
  readonly path: [slot: number, ...keys: (string | number)[]];
}

/** What the file says of a name. `required` holds what `require` gave. */
export type Standing = 'global' | 'namespace' | 'required' | 'variable';

type Link = MemberExpression | CallExpression;

/** The nearest expression around a callee, which can be wrapped. */
type Host = Omit<Slot, 'copied'>;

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

function rootOf(path: Node): Node {
  const node = unwrap(path);
  return node.type === 'MemberExpression' ? rootOf(node.object) : node;
}

/** Whether two unequal values of this operand and another could print alike. */
function mayLookAlike(operand: Node): boolean {
  const node = unwrap(operand);
  if (node.type === 'Literal') return typeof node.value === 'string';
  // Catching the result of `typeof` would make V8 build the text that it otherwise skips.
  return node.type !== 'UnaryExpression' && !CONSTANTS.has(nameOf(node) ?? '');
}

export class Parts {
  readonly slots: Slot[] = [];
  readonly rows: Row[] = [];
  /** The operands of each `===` and `==`. */
  readonly pairs: [Row, Row][] = [];

  constructor(private readonly standingOf: (name: Node) => Standing) {}

  private catch(node: Node, isConditional: boolean): Row {
    const known = this.slots.findIndex((slot) => slot.node === node && !slot.copied);
    return { node, path: [known >= 0 ? known : this.slots.push({ node, isConditional }) - 1] };
  }

  private stands(node: Node, ...standings: Standing[]): boolean {
    return node.type === 'Identifier' && standings.includes(this.standingOf(node));
  }

  /** A bundler may replace a path such as `process.env.MODE`, but only if it finds it whole. */
  private isReplaceable(path: Node): boolean {
    const root = rootOf(path);
    return root.type === 'MetaProperty' || this.stands(root, 'global');
  }

  /** The way to read this again, from what can be read twice with no effect. */
  private pathTo(wrapped: Node, host: Host): Row['path'] | undefined {
    const node = unwrap(wrapped);
    const copy = (): Row['path'] => [this.slots.push({ ...host, copied: node }) - 1];
    if (node.type === 'ThisExpression' || this.stands(node, 'variable', 'required')) return copy();
    if (node.type !== 'MemberExpression') return undefined;
    const { object, property, computed } = node;
    if (property.type === 'PrivateIdentifier') {
      return object.type === 'ThisExpression' && this.standingOf(property) === 'variable'
        ? copy()
        : undefined;
    }
    if (!computed && this.stands(object, 'namespace')) return copy();
    const path = this.pathTo(object, host);
    const name = property.type === 'Literal' ? String(property.value) : nameOf(property, computed);
    const isPlain = path && !mayShortCircuit(node) && this.stands(property, 'variable');
    const key = name ?? (isPlain ? this.pathTo(property, host)?.[0] : undefined);
    if (typeof key === 'number') this.rows.push({ node: property, path: [key] });
    return path && key !== undefined ? [...path, key] : undefined;
  }

  /** Visits what must keep its text. `host` is missing where it may not run whenever the host does. */
  private visitQuoted(
    wrapped: Node,
    isConditional: boolean,
    host: Host | undefined,
    isShown: boolean,
  ): void {
    const node = unwrap(wrapped);
    const place = this.rows.length;
    const path = host && isShown && !this.stands(node, 'required') && this.pathTo(node, host);
    if (path) this.rows.splice(place, 0, { node: wrapped, path });
    else if (node.type === 'CallExpression') this.visitCall(node, isConditional, host);
    else if (node.type === 'MemberExpression')
      this.visitQuoted(node.object, isConditional, host, false);
  }

  private visitCall(call: CallExpression, isConditional: boolean, host: Host | undefined): void {
    const callee = unwrap(call.callee);
    const isMethod = callee.type === 'MemberExpression';
    this.visitQuoted(isMethod ? callee.object : callee, isConditional, host, isMethod);
    // A bundler reads these arguments.
    if (nameOf(callee) === 'require' || rootOf(callee).type === 'MetaProperty') return;
    const isSkippable = mayShortCircuit(call);
    const [only] = call.arguments.length === 1 ? call.arguments : [];
    const inner = isSkippable ? undefined : host;
    if (only?.type === 'SpreadElement') this.visitQuoted(only.argument, isConditional, inner, true);
    else this.visitList(call.arguments, isConditional || isSkippable, inner);
  }

  private visitList(items: (Node | null)[], isConditional: boolean, host: Host | undefined): void {
    for (const item of items) {
      if (item?.type === 'SpreadElement') {
        // V8 no longer says `list is not iterable` once the name has been read before.
        this.visitQuoted(
          item.argument,
          isConditional,
          host,
          unwrap(item.argument).type !== 'Identifier',
        );
      } else if (item?.type === 'Property')
        this.visitList([item.shorthand ? null : item.value], isConditional, host);
      else if (item) this.visit(item, isConditional);
    }
  }

  /** A member's object is shown with it, and the objects further out are not. */
  private visitMember(
    member: MemberExpression,
    isConditional: boolean,
    host: Host,
    showsObject: boolean,
  ): void {
    const { object } = member;
    const inner = unwrap(object);
    if (mayShortCircuit(object) && !member.optional) {
      if (inner.type === 'CallExpression') this.visitCall(inner, isConditional, host);
      else this.visitMember(inner as MemberExpression, isConditional, host, false);
    } else if (!this.isReplaceable(object) && !this.stands(object, 'namespace', 'required')) {
      this.visit(object, isConditional, showsObject || inner.type === 'CallExpression', false);
    }
    if (member.computed) this.visit(member.property, isConditional || mayShortCircuit(member));
  }

  visit(wrapped: Node, isConditional = false, isShown = true, showsObject = isShown): void {
    const node = unwrap(wrapped);
    const host = { node: wrapped, isConditional };
    const show = (): void => void (isShown && this.rows.push(this.catch(wrapped, isConditional)));
    const each = (...nodes: (Node | null)[]): void => this.visitList(nodes, isConditional, host);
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
        // A bundler finds an asset by `new URL(name, import.meta.url)`.
        if (node.object.type !== 'MetaProperty') show();
        return this.visitMember(node, isConditional, host, showsObject);
      case 'CallExpression':
        show();
        return this.visitCall(node, isConditional, host);
      case 'NewExpression':
        show();
        return each(...node.arguments);
      case 'AwaitExpression':
        show();
        return this.visit(node.argument, isConditional, false, true);
      case 'UnaryExpression': {
        const { operator, argument } = node;
        const operand = unwrap(argument);
        // `typeof` takes a name that does not exist, and `delete` needs the reference.
        if (operator === 'delete' || (operator === 'typeof' && this.stands(operand, 'global')))
          return show();
        if (operator !== '!' && operator !== 'typeof' && operand.type !== 'Literal') show();
        return each(argument);
      }
      case 'BinaryExpression': {
        const { operator, left, right } = node;
        if (!COMPARISONS.has(operator)) show();
        each(left, right);
        if (/^===?$/.test(operator) && mayLookAlike(left) && mayLookAlike(right)) {
          this.pairs.push([this.catch(left, isConditional), this.catch(right, isConditional)]);
        }
        return;
      }
      case 'LogicalExpression':
        each(node.left);
        return this.visit(node.right, true);
      case 'ConditionalExpression':
        each(node.test);
        return [node.consequent, node.alternate].forEach((branch) => this.visit(branch, true));
      case 'TemplateLiteral':
      case 'SequenceExpression':
        return each(...node.expressions);
      case 'ArrayExpression':
        return each(...node.elements);
      case 'ObjectExpression':
        return each(...node.properties);
      default:
    }
  }
}
