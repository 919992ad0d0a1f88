// Checks a tool's output before anyone runs it. The tools edit text, and a wrong edit can still be
// valid code that does something else: a line that starts with `(` continues the line above. So the
// output is parsed again, and its tree must equal the original except where the tool meant to edit.
import type { MagicString } from 'magic-string';
import type { Node } from 'oxc-parser';
import type { Analysis } from './analyse';
import { rewrite, type Rewritten } from './maps';
import { DepthError } from '../parse/depth';
import { parse } from '../parse/parse';
import { isFunctionNode } from '../parse/scope';
import { childFields, childNodes, isDirective, childrenAt } from '../parse/syntax';
import { createWarningFactory, type RewriteWarning } from './warning';

/** What a tool means to change, stated in nodes and so independently of its text edits. */
export interface ExpectedChanges {
  /**
   * Each node that is replaced, with those of its children that the replacement must still hold.
   */
  readonly replaced: ReadonlyMap<Node, readonly Node[]>;
  /** The statements and declarators that are removed. */
  readonly removed: ReadonlySet<Node>;
  /** Whether a statement is of the kind that the tool adds. */
  isAdded(statement: Node): boolean;
}

type Pair = [before: Node, after: Node];

/** Fields that may differ though the code means the same. */
const IGNORED_FIELDS = new Set(['start', 'end', 'shorthand', 'expression', 'sourceType']);

/** Compares fields such as the node's type, a name or an operator, but not its children. */
function haveSameAttributes(before: Node, after: Node): boolean {
  for (const key in before) {
    const value = before[key as keyof Node];
    if (typeof value === 'object' || IGNORED_FIELDS.has(key)) continue;
    if (value !== after[key as keyof Node]) return false;
  }
  return isDirective(before) === isDirective(after);
}

/** A chain's wrapper node disappears when its only `?.` is edited away. */
const skipChain = (node: Node): Node => (node.type === 'ChainExpression' ? node.expression : node);

class TreeComparison {
  constructor(
    private readonly original: string,
    private readonly output: string,
    private readonly changes: ExpectedChanges,
  ) {}

  /** Returns an original node that has changed though it should not have, if there is one. */
  findMismatch(...roots: Pair): Node | undefined {
    // An explicit stack, as generated code can nest deeper than the call stack allows.
    const pending = [roots];
    for (let pair = pending.pop(); pair; pair = pending.pop()) {
      const [before, after] = [skipChain(pair[0]), skipChain(pair[1])];
      const mismatch = this.compareNodes(before, after, pending);
      if (mismatch) return mismatch;
    }
    return undefined;
  }

  /** Compares one pair, and adds the pairs of children that are still to be compared. */
  private compareNodes(before: Node, after: Node, pending: Pair[]): Node | undefined {
    const kept = this.changes.replaced.get(before);
    if (kept) return this.findLostFunction(kept, after);
    if (this.changes.removed.has(before))
      return after.type === 'EmptyStatement' ? undefined : before;
    if (!haveSameAttributes(before, after)) return before;
    if (this.haveSameText(before, after)) return undefined;

    for (const key of childFields(before)) {
      const olds = this.comparableChildren(before, key);
      let news = this.comparableChildren(after, key);
      const hasGainedBlock =
        key === 'body' &&
        before.type === 'ArrowFunctionExpression' &&
        before.expression &&
        news[0]?.type === 'BlockStatement';
      if (hasGainedBlock) news = this.returnedExpression(news[0] as Node);
      if (olds.length !== news.length) {
        return olds.find((old, at) => !news[at] || this.findMismatch(old, news[at])) ?? before;
      }
      for (let at = olds.length - 1; at >= 0; at--)
        pending.push([olds[at] as Node, news[at] as Node]);
    }
    return undefined;
  }

  private haveSameText(before: Node, after: Node): boolean {
    return (
      before.end - before.start === after.end - after.start &&
      this.original.slice(before.start, before.end) === this.output.slice(after.start, after.end)
    );
  }

  /**
   * The children in one field, without the statements that a tool may add to or take from a list.
   */
  private comparableChildren(node: Node, key: string): Node[] {
    const field = childrenAt(node, key);
    if (!Array.isArray(field)) return field ? [field] : [];
    return field.filter(
      (child): child is Node =>
        child !== null &&
        child.type !== 'EmptyStatement' &&
        !this.changes.removed.has(child) &&
        !this.changes.isAdded(child),
    );
  }

  /** To declare variables, `() => value` becomes `() => { var …; return (value) }`. */
  private returnedExpression(block: Node): Node[] {
    const [only, ...others] = this.comparableChildren(block, 'body');
    const value = only?.type === 'ReturnStatement' && others.length === 0 ? only.argument : null;
    return value?.type === 'ParenthesizedExpression' ? [value.expression] : [];
  }

  /** A replaced expression may hold statements, in callbacks. They must all come back, in order. */
  private findLostFunction(kept: readonly Node[], replacement: Node): Node | undefined {
    const functions = this.outermostFunctions(kept);
    if (functions.length === 0) return undefined;
    let found = 0;
    for (const candidate of this.outermostFunctions([replacement])) {
      const wanted = functions[found];
      if (wanted && !this.findMismatch(wanted, candidate)) found++;
    }
    return functions[found];
  }

  private outermostFunctions(roots: readonly Node[]): Node[] {
    const functions: Node[] = [];
    const pending = [...roots];
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (isFunctionNode(node) || node.type === 'ClassExpression') functions.push(node);
      else
        for (const child of this.changes.replaced.get(node) ?? childNodes(node))
          pending.push(child);
    }
    return functions.reverse();
  }
}

/** Says what is wrong with the output, and where in the original, or nothing if it is right. */
function findProblem(
  { code, filename, program }: Analysis,
  output: string,
  changes: ExpectedChanges,
): [offset: number, problem: string] | undefined {
  let reparsed: Node;
  try {
    reparsed = parse(output, filename);
  } catch (error) {
    if (error instanceof DepthError) throw new DepthError(0);
    return [0, 'would make the code invalid'];
  }
  const mismatch = new TreeComparison(code, output, changes).findMismatch(program, reparsed);
  return mismatch && [mismatch.start, 'would change other code here'];
}

/** Applies the edits. If the result fails the check, it returns the original code and a warning. */
export function rewriteAndVerify(
  tool: 'explain' | 'strip',
  analysis: Analysis,
  changes: ExpectedChanges,
  edit: (output: MagicString) => void,
): Rewritten & { warnings?: RewriteWarning[] } {
  const { code, filename } = analysis;
  const result = rewrite(code, filename, edit);
  const found = result.map && findProblem(analysis, result.code, changes);
  if (!found) return result;
  const [offset, problem] = found;
  const reason = `${tool} left this file as it was, because its rewrite ${problem}. This is a bug in assert-prime; please report it`;
  const warning = createWarningFactory(code, filename)(offset, reason);
  return { code, map: null, warnings: [{ ...warning, kind: 'unsafe-rewrite' }] };
}
