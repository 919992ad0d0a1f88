// The one judge of specs, for verdicts and faults. It keeps its own stack, so depth costs no calls.
import { UNREADABLE } from '../failure/describe';
import type { Failure } from '../failure/message';
import type { Path } from '../failure/path';
import { MAX_CHEAP_STEPS, DEPTH_LIMIT, isCostly, TEST, type Cursor, type SpecNode } from './node';
import { ResultCache } from './result-cache';

/** A failure lists the specs of this value that failed deeper inside it, for a union to pick from. */
type Result = true | SpecNode[];

const PLAIN_FAILURE: SpecNode[] = [];

interface Frame extends Cursor {
  readonly parent: Frame | undefined;
  readonly length: number;
  readonly depth: number;
  readonly stepsBefore: number;
  index: number;
  /** The node's verdict, were there no more items. */
  result: Result;
  /** While a union or `not` tries its parts, a mismatch is no fault. */
  isMuted: boolean;
  /** The number of faults before a failed union went back into the branch that was meant. */
  failuresBeforeRetry: number | undefined;
}

function buildPath(innermost: Frame | undefined): Path {
  const steps: Path[] = [];
  for (let frame = innermost; frame; frame = frame.parent) {
    steps.push(frame.node.kind.pathAt?.(frame) ?? []);
  }
  return steps.reverse().flat();
}

/** Whether a cycle in the data could come back to this node. */
const mayCycle = (node: SpecNode): boolean => node.isRecursive && isCostly(node);

class Interpreter {
  private top: Frame | undefined = undefined;
  private steps = 0;
  private cache: ResultCache<Result> | undefined = undefined;

  constructor(
    private readonly failures: Failure[],
    private readonly limit: number,
  ) {}

  run(root: SpecNode, value: unknown): boolean {
    let result = this.enter(root, value);
    for (let frame = this.top; frame; frame = this.top) {
      const isDecided = result !== undefined && this.acceptResult(frame, result);
      result = isDecided ? this.leave(frame) : this.advance(frame);
    }
    return result === true;
  }

  private wantsFailures(frame: Frame | undefined): boolean {
    return this.failures.length < this.limit && !frame?.isMuted;
  }

  /** Judges items until one has more to it than a plain pass. */
  private advance(frame: Frame): Result | undefined {
    const { kind, parts } = frame.node;
    const { mustMatch, getExtraPart, getItemValue } = kind;
    while (++frame.index < frame.length) {
      const { index } = frame;
      const part = (
        index < parts.length ? parts[index] : (getExtraPart?.(frame) ?? parts[index % parts.length])
      ) as SpecNode;
      let value: unknown;
      try {
        value = getItemValue ? getItemValue(frame) : frame.items[index];
      } catch {
        return this.report(part, UNREADABLE);
      }
      if (part.kind !== TEST || mustMatch !== 'all') return this.enter(part, value);
      if (!part.test?.(value)) return this.report(part, value);
    }
    return this.leave(frame);
  }

  /** The verdict, or nothing if the node now has a frame, in which its parts will decide. */
  private enter(node: SpecNode, value: unknown): Result | undefined {
    const { kind, test } = node;
    const cached = this.cache?.get(node, value);
    // A known failure is judged again only to report it at this path too.
    if (cached === true || (cached && !this.wantsFailures(this.top))) return cached;
    if (test && !test(value)) return this.report(node, value);
    if (kind === TEST) return true;

    const parent = this.top;
    const depth = (parent?.depth ?? 0) + (kind.pathAt ? 1 : 0);
    if (depth > DEPTH_LIMIT) {
      throw new RangeError(`The value is nested deeper than the limit of ${DEPTH_LIMIT} levels.`);
    }
    const stepsBefore = this.steps;
    let items: ArrayLike<unknown>;
    let length: number;
    try {
      items = kind.getItems(value as never, node);
      length = +items.length;
      this.steps += (kind.getExtraCost?.(value) ?? 0) + (length || 1);
    } catch {
      return this.report(node, UNREADABLE);
    }
    if (mayCycle(node)) (this.cache ??= new ResultCache<Result>(true)).markInProgress(node, value);
    this.top = {
      node,
      value,
      items,
      index: -1,
      parent,
      length,
      depth,
      stepsBefore,
      result: kind.mustMatch === 'one' ? PLAIN_FAILURE : true,
      isMuted: kind.mustMatch !== 'all' || parent?.isMuted === true,
      failuresBeforeRetry: undefined,
    };
    return undefined;
  }

  /** Takes in a part's verdict, and says whether the other parts no longer matter. */
  private acceptResult(frame: Frame, result: Result): boolean {
    const { node } = frame;
    const { mustMatch, pathAt } = node.kind;
    if (frame.failuresBeforeRetry !== undefined) return true;
    if (result === true) {
      if (mustMatch !== 'all') frame.result = mustMatch === 'one' || PLAIN_FAILURE;
      return mustMatch !== 'all';
    }
    if (mustMatch === 'one' && result.length > 0) {
      frame.result = [...new Set([...(frame.result as SpecNode[]), ...result])];
    } else if (mustMatch === 'all' && frame.result === true) {
      // A node that only hands the value on is no suspect itself.
      const isCandidate = pathAt || (frame.length > 1 && result.length > 0);
      frame.result = isCandidate ? [node] : result;
    }
    return mustMatch === 'all' && !this.wantsFailures(frame);
  }

  private leave(frame: Frame): Result | undefined {
    const { node, value, parent, result, failuresBeforeRetry } = frame;
    if (result !== true && failuresBeforeRetry === undefined && this.wantsFailures(parent)) {
      // What passed or failed in the branch is remembered, so going back costs little.
      const branch = node.kind.selectBranch?.(node, value, result);
      if (branch) {
        frame.failuresBeforeRetry = this.failures.length;
        frame.isMuted = false;
        return this.enter(branch, value);
      }
    }
    this.top = parent;
    if (node.isRecursive ? mayCycle(node) : this.steps - frame.stepsBefore > MAX_CHEAP_STEPS) {
      (this.cache ??= new ResultCache<Result>(true)).set(node, value, result);
    }
    const isReported =
      node.kind.mustMatch === 'all' || this.failures.length > (failuresBeforeRetry ?? Infinity);
    if (result !== true && !isReported) this.report(node, value);
    return result;
  }

  private report(node: SpecNode, value: unknown): Result {
    const { failures, top } = this;
    const listFailures = value === UNREADABLE ? undefined : node.listFailures;
    if (this.wantsFailures(top)) {
      // A defined type is asked for by its name.
      let expected = node.kind.getExpected?.(value) ?? node.expected;
      for (let frame = top; frame && frame.node.kind.reportsOwnName; frame = frame.parent) {
        ({ expected } = frame.node);
      }
      const path = buildPath(top);
      const found = listFailures?.(value, this.limit - failures.length);
      for (const failure of found ?? [{ ...node.failureDetails, expected, value, path: [] }]) {
        failures.push({ ...failure, path: [...path, ...failure.path] });
      }
    }
    return listFailures ? [node] : PLAIN_FAILURE;
  }
}

export function findFailures(node: SpecNode, value: unknown, limit: number): Failure[] {
  const failures: Failure[] = [];
  new Interpreter(failures, limit).run(node, value);
  return failures;
}

const NO_FAILURES: Failure[] = [];

export const matches = (node: SpecNode, value: unknown): boolean =>
  new Interpreter(NO_FAILURES, 0).run(node, value);
