// Chooses the parts of an expression to show, and how to get each value without changing behaviour.
//
// Engines quote the source in some errors, such as `a.b is not a function` and `list is not
// iterable`. So a callee, and whatever follows `...`, must keep its text and is never captured. If
// it is a path such as `a.b`, its root is copied beforehand, and the path is read again on failure.
import type { CallExpression, MemberExpression, Node } from 'oxc-parser';
import { childNodes, staticName, unwrap } from '../parse/syntax';

/** A variable that captures the value of `node`, or copies `copied` just before `node` runs. */
export interface Slot {
  readonly node: Node;
  /** Whether a short circuit may skip it. */
  readonly isConditional: boolean;
  readonly copied?: Node;
}

/**
 * A line of the explanation. Its value is found by starting at a slot and following keys. A key is
 * a property name, or the index of the slot that holds the name.
 */
export interface Row {
  readonly node: Node;
  readonly path: [slot: number, ...keys: (string | number)[]];
  /**
   * Set if this row exists only because a member of its value is shown, as `a.b` does for `a.b.c`.
   * It holds that member's key (`c`), or `''` if the key is computed.
   */
  memberKey?: string;
}

/** How a name is declared. A `required` name is a variable that holds the result of `require`. */
export type NameKind = 'global' | 'namespace' | 'required' | 'variable';

type Link = MemberExpression | CallExpression;

/** The nearest enclosing expression that may be wrapped. Copies are made just before it runs. */
type Anchor = Omit<Slot, 'copied'>;

const CONSTANTS = new Set(['undefined', 'NaN', 'Infinity']);

// The results of these get no row, as the reader can work them out from the operands.
const COMPARISONS = new Set(['==', '!=', '===', '!==', '<', '<=', '>', '>=', 'in', 'instanceof']);

const isLink = (node: Node): node is Link =>
  node.type === 'MemberExpression' || node.type === 'CallExpression';

const linkBase = (link: Link): Node =>
  link.type === 'MemberExpression' ? link.object : link.callee;

/**
 * Whether a `?.` in this chain can skip what follows it. Parentheses around it would prevent that.
 */
function mayShortCircuit(start: Node): boolean {
  for (let node = start; ;) {
    if (node.type === 'TSNonNullExpression') node = node.expression;
    else if (!isLink(node)) return false;
    else if (node.optional) return true;
    else node = linkBase(node);
  }
}

function rootObject(path: Node): Node {
  const node = unwrap(path);
  return node.type === 'MemberExpression' ? rootObject(node.object) : node;
}

/** Whether two unequal values of this operand and another could print alike. */
function mayLookAlike(operand: Node): boolean {
  const node = unwrap(operand);
  if (node.type === 'Literal') return typeof node.value === 'string';
  // Capturing the result of `typeof` would make V8 create a string that it otherwise avoids.
  return node.type !== 'UnaryExpression' && !CONSTANTS.has(staticName(node) ?? '');
}

const isSpreadOrShorthand = (item: Node | null): boolean =>
  item?.type === 'SpreadElement' || (item?.type === 'Property' && item.shorthand);

/** If the expression ends with `await` or `yield`, returns the nodes from the expression down to it. */
function pathToFinalPause(wrapped: Node): Node[] {
  const node = unwrap(wrapped);
  if (node.type === 'AwaitExpression' || node.type === 'YieldExpression') return [node];
  const endsWithChild = /^(?:Binary|Logical|Unary|Conditional|Assignment|Sequence)Expression$/;
  const rest = endsWithChild.test(node.type)
    ? pathToFinalPause(childNodes(node).at(-1) as Node)
    : [];
  return rest.length > 0 ? [node, ...rest] : [];
}

export class Parts {
  readonly slots: Slot[] = [];
  readonly rows: Row[] = [];
  /** The operands of each `===` and `==`. */
  readonly pairs: [Row, Row][] = [];

  /** Nodes that must not be captured. See `visitBranch`. */
  private readonly uncapturable = new Set<Node>();

  constructor(private readonly classifyName: (name: Node) => NameKind) {}

  private capture(node: Node, isConditional: boolean): Row {
    const known = this.slots.findIndex((slot) => slot.node === node && !slot.copied);
    return { node, path: [known >= 0 ? known : this.slots.push({ node, isConditional }) - 1] };
  }

  /** Marks the row at this position, if it is that of the member's object. */
  private markAsObjectOf(member: MemberExpression, position: number): void {
    const row = this.rows[position];
    if (row?.node === member.object)
      row.memberKey = staticName(member.property, member.computed) ?? '';
  }

  private isNameOfKind(node: Node, ...kinds: NameKind[]): boolean {
    return node.type === 'Identifier' && kinds.includes(this.classifyName(node));
  }

  /** A bundler may replace a path such as `process.env.MODE`, but only if its text is intact. */
  private isReplaceable(path: Node): boolean {
    const root = rootObject(path);
    return root.type === 'MetaProperty' || this.isNameOfKind(root, 'global');
  }

  /** Returns a path by which to read the value again, if reading its root twice has no effect. */
  private pathTo(wrapped: Node, anchor: Anchor): Row['path'] | undefined {
    const node = unwrap(wrapped);
    const copy = (): Row['path'] => [this.slots.push({ ...anchor, copied: node }) - 1];
    if (node.type === 'ThisExpression' || this.isNameOfKind(node, 'variable', 'required'))
      return copy();
    if (node.type !== 'MemberExpression') return undefined;
    const { object, property, computed } = node;
    if (property.type === 'PrivateIdentifier') {
      return object.type === 'ThisExpression' && this.classifyName(property) === 'variable'
        ? copy()
        : undefined;
    }
    if (!computed && this.isNameOfKind(object, 'namespace')) return copy();
    const path = this.pathTo(object, anchor);
    const name =
      property.type === 'Literal' ? String(property.value) : staticName(property, computed);
    const isPlain = path && !mayShortCircuit(node) && this.isNameOfKind(property, 'variable');
    const key = name ?? (isPlain ? this.pathTo(property, anchor)?.[0] : undefined);
    if (typeof key === 'number') this.rows.push({ node: property, path: [key] });
    return path && key !== undefined ? [...path, key] : undefined;
  }

  /** Visits code that must keep its text. There is no anchor if a `?.` could skip that code. */
  private visitVerbatim(
    wrapped: Node,
    isConditional: boolean,
    anchor: Anchor | undefined,
    isShown: boolean,
  ): void {
    const node = unwrap(wrapped);
    const position = this.rows.length;
    const path =
      anchor && isShown && !this.isNameOfKind(node, 'required') && this.pathTo(node, anchor);
    if (path) this.rows.splice(position, 0, { node: wrapped, path });
    else if (node.type === 'CallExpression') this.visitCall(node, isConditional, anchor);
    else if (node.type === 'MemberExpression')
      this.visitVerbatim(node.object, isConditional, anchor, false);
  }

  private visitCall(
    call: CallExpression,
    isConditional: boolean,
    anchor: Anchor | undefined,
  ): void {
    const callee = unwrap(call.callee);
    const isMethod = callee.type === 'MemberExpression';
    const position = this.rows.length;
    this.visitVerbatim(isMethod ? callee.object : callee, isConditional, anchor, isMethod);
    if (isMethod) this.markAsObjectOf(callee, position);
    // A bundler reads the arguments of `require` and `import.meta.glob`, so they must not change.
    if (staticName(callee) === 'require' || rootObject(callee).type === 'MetaProperty') return;
    const isSkippable = mayShortCircuit(call);
    const [only] = call.arguments.length === 1 ? call.arguments : [];
    const inner = isSkippable ? undefined : anchor;
    if (only?.type === 'SpreadElement')
      this.visitVerbatim(only.argument, isConditional, inner, true);
    else this.visitList(call.arguments, isConditional || isSkippable, inner);
  }

  private visitList(
    items: (Node | null)[],
    isConditional: boolean,
    anchor: Anchor | undefined,
  ): void {
    for (const item of items) {
      if (item?.type === 'SpreadElement') {
        // V8 no longer says `list is not iterable` once the name has been read before.
        this.visitVerbatim(
          item.argument,
          isConditional,
          anchor,
          unwrap(item.argument).type !== 'Identifier',
        );
      } else if (item?.type === 'Property')
        this.visitList([item.shorthand ? null : item.value], isConditional, anchor);
      else if (item) this.visit(item, isConditional);
    }
  }

  /** For `a.b.c`, this shows the nearest object, `a.b`, but not `a`. */
  private visitMember(
    member: MemberExpression,
    isConditional: boolean,
    anchor: Anchor,
    showsObject: boolean,
  ): void {
    const { object } = member;
    const inner = unwrap(object);
    if (mayShortCircuit(object) && !member.optional) {
      if (inner.type === 'CallExpression') this.visitCall(inner, isConditional, anchor);
      else this.visitMember(inner as MemberExpression, isConditional, anchor, false);
    } else if (!this.isReplaceable(object) && !this.isNameOfKind(object, 'namespace', 'required')) {
      const position = this.rows.length;
      this.visit(object, isConditional, showsObject || inner.type === 'CallExpression', false);
      this.markAsObjectOf(member, position);
    }
    if (member.computed) this.visit(member.property, isConditional || mayShortCircuit(member));
  }

  /**
   * Visits code that may be skipped. If it ends with `await` or `yield`, V8 gives the code after it
   * the same coverage count. Text added at that end would change this, so it is not captured.
   */
  private visitBranch(branch: Node): void {
    for (const node of pathToFinalPause(branch)) this.uncapturable.add(node);
    this.visit(branch, true);
  }

  visit(wrapped: Node, isConditional = false, isShown = true, showsObject = isShown): void {
    const node = unwrap(wrapped);
    const anchor = { node: wrapped, isConditional };
    const canCapture = !this.uncapturable.has(node);
    const show = (): void => {
      if (isShown && canCapture) this.rows.push(this.capture(wrapped, isConditional));
    };
    const each = (...nodes: (Node | null)[]): void => this.visitList(nodes, isConditional, anchor);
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
        return this.visitMember(node, isConditional, anchor, showsObject);
      case 'CallExpression':
        show();
        return this.visitCall(node, isConditional, anchor);
      case 'NewExpression':
        show();
        return each(...node.arguments);
      case 'AwaitExpression':
        show();
        return this.visit(node.argument, isConditional, false, true);
      case 'UnaryExpression': {
        const { operator, argument } = node;
        const operand = unwrap(argument);
        // The operand is not captured, because `typeof` accepts an undeclared name,
        // and `delete` needs a reference.
        if (
          operator === 'delete' ||
          (operator === 'typeof' && this.isNameOfKind(operand, 'global'))
        )
          return show();
        if (operator !== '!' && operator !== 'typeof' && operand.type !== 'Literal') show();
        return each(argument);
      }
      case 'BinaryExpression': {
        const { operator, left, right } = node;
        if (!COMPARISONS.has(operator)) show();
        each(left, right);
        if (canCapture && /^===?$/.test(operator) && mayLookAlike(left) && mayLookAlike(right)) {
          this.pairs.push([this.capture(left, isConditional), this.capture(right, isConditional)]);
        }
        return;
      }
      case 'LogicalExpression':
        each(node.left);
        return this.visitBranch(node.right);
      case 'ConditionalExpression':
        each(node.test);
        return [node.consequent, node.alternate].forEach((branch) => this.visitBranch(branch));
      case 'TemplateLiteral':
      case 'SequenceExpression':
        return each(...node.expressions);
      case 'ArrayExpression':
      case 'ObjectExpression': {
        const items = node.type === 'ArrayExpression' ? node.elements : node.properties;
        // The `set` of `[...set]` and the `id` of `{ id }` cannot be captured, but the result can.
        const isOpaque = items.some(isSpreadOrShorthand);
        const position = this.rows.length;
        this.visitList(items, isConditional, anchor);
        if (isOpaque && this.rows.length === position) show();
        return;
      }
      default:
    }
  }
}
