// Checks a value against a parsed spec, and lists the failures if asked to. Generated code only
// says whether a value passes, so every failure message comes from here. The interpreter keeps its
// own stack of frames, so that deep data cannot overflow the call stack.
import { UNREADABLE } from '../failure/describe';
import type { Failure } from '../failure/message';
import type { Path } from '../failure/path';
import type { Check } from '../language/values';
import { MAX_CHEAP_STEPS, DEPTH_LIMIT, isCostly, TEST, type Cursor, type SpecNode } from './node';
import { ResultCache } from './result-cache';

/**
 * `true` for a pass. A failure is a list of the specs that accepted the value's outer type but
 * failed somewhere inside it. A union chooses from that list the branch to report.
 */
type Result = true | SpecNode[];

/** The value itself failed, and not something inside it. */
const PLAIN_FAILURE: SpecNode[] = [];

/** The state of one node whose parts are being checked. */
interface Frame extends Cursor {
  readonly parent: Frame | undefined;
  readonly length: number;
  readonly depth: number;
  readonly stepsBefore: number;
  index: number;
  /** The node's result for the items that have been checked so far. */
  result: Result;
  /** True inside a union or `not`, where a part that does not match is not reported. */
  isMuted: boolean;
  /**
   * A union that has failed checks its most likely branch again, to report that branch's failures.
   * This is the number of failures before that retry, or `undefined` if there has been none.
   */
  failuresBeforeRetry: number | undefined;
}

function buildPath(innermost: Frame | undefined): Path {
  const steps: Path[] = [];
  for (let frame = innermost; frame; frame = frame.parent) {
    steps.push(frame.node.nodeType.getItemPath?.(frame) ?? []);
  }
  return steps.reverse().flat();
}

/**
 * Whether a cycle in the data could come back to the node of a frame. A leaf has a frame only if it is
 * a predicate that returned a spec.
 */
const mayCycle = (node: SpecNode): boolean =>
  node.nodeType === TEST || (node.isRecursive && isCostly(node));

/** Throws if functions keep returning specs for the same value, as in `const A = spec.lazy(() => A)`. */
function requireProgress(node: SpecNode, top: Frame | undefined, specFunction: SpecNode): void {
  let count = 0;
  for (let frame = top; frame && !frame.node.nodeType.getItemPath; frame = frame.parent) {
    if (frame.node === node || ++count > DEPTH_LIMIT) {
      const subject = specFunction.nodeType === TEST ? 'a predicate' : 'spec.lazy()';
      throw new TypeError(`Bad spec: ${subject} returns a spec that is defined as itself.`);
    }
  }
}

/** Whether an `allOf` has failed, and goes on only to list the failures of its later parts. */
const isFailedSequence = (frame: Frame): boolean =>
  frame.result !== true && frame.node.nodeType.isSequence;

class Interpreter {
  #top: Frame | undefined = undefined;
  /** The amount of work done so far. It decides which results are worth caching. */
  #steps = 0;
  /** The last predicate or lazy spec that returned a spec. From then on, any may lead into a cycle. */
  #lastSpecFunction: SpecNode | undefined = undefined;
  #cache: ResultCache<Result> | undefined = undefined;

  constructor(
    private readonly failures: Failure[],
    /** The most failures to collect. With 0, the run stops as soon as the result is known. */
    private readonly limit: number,
  ) {}

  run(root: SpecNode, value: unknown): boolean {
    let result = this.#enter(root, value);
    for (let frame = this.#top; frame; frame = this.#top) {
      try {
        const isDecided = result !== undefined && this.#acceptResult(frame, result);
        result = isDecided ? this.#leave(frame) : this.#advance(frame);
      } catch (error) {
        result = this.#abandonPart(error);
      }
    }
    return result === true;
  }

  /**
   * A check deep inside a later part of `allOf` may throw because an earlier part has failed. The value
   * has failed anyway, so that later part is given up. Any other error is thrown.
   */
  #abandonPart(error: unknown): Result {
    while (this.#top && !isFailedSequence(this.#top)) this.#top = this.#top.parent;
    if (!this.#top) throw error;
    return PLAIN_FAILURE;
  }

  #wantsFailures(frame: Frame | undefined): boolean {
    return this.failures.length < this.limit && !frame?.isMuted;
  }

  /**
   * Checks the frame's next items. Leaves that must all pass are checked in this loop, for speed.
   * It returns at the first failure, at any other part, or after the last item.
   */
  #advance(frame: Frame): Result | undefined {
    const { nodeType, parts } = frame.node;
    const { mustMatch, getExtraPart, getItemValue } = nodeType;
    while (++frame.index < frame.length) {
      const { index } = frame;
      const part = (
        index < parts.length ? parts[index] : (getExtraPart?.(frame) ?? parts[index % parts.length])
      ) as SpecNode;
      if (part.isPredicate && isFailedSequence(frame)) continue;
      let value: unknown;
      try {
        value = getItemValue ? getItemValue(frame) : frame.items[index];
      } catch {
        return this.#report(part, UNREADABLE);
      }
      if (part.nodeType !== TEST || mustMatch !== 'all') return this.#enter(part, value);
      const verdict = part.decide?.(value);
      if (verdict !== true)
        return verdict ? this.#enter(part, value, verdict) : this.#report(part, value);
    }
    return this.#leave(frame);
  }

  /**
   * Starts to check a value against a node. Returns the result if it is known at once. Otherwise it
   * pushes a frame for the node's parts, and returns `undefined`. `returned` is given if the node is a
   * predicate that has already run.
   */
  #enter(node: SpecNode, value: unknown, returned?: SpecNode): Result | undefined {
    const { nodeType, decide } = node;
    if (this.#lastSpecFunction) requireProgress(node, this.#top, this.#lastSpecFunction);
    const cached = this.#cache?.get(node, value);
    // A cached failure is checked again only when it must also be reported at this path.
    if (cached === true || (cached && !this.#wantsFailures(this.#top))) return cached;
    const verdict = returned ?? (!decide || decide(value));
    if (!verdict) return this.#report(node, value);
    if (verdict !== true) this.#lastSpecFunction = node;
    else if (nodeType === TEST) return true;

    const parent = this.#top;
    const depth = (parent?.depth ?? 0) + (nodeType.getItemPath ? 1 : 0);
    if (depth > DEPTH_LIMIT) {
      throw new RangeError(`The value is nested deeper than the limit of ${DEPTH_LIMIT} levels.`);
    }
    const stepsBefore = this.#steps;
    let items: ArrayLike<unknown>;
    let length: number;
    try {
      items = verdict === true ? nodeType.getItems(value as never, node) : [verdict];
      length = +items.length;
      this.#steps += (nodeType.getExtraCost?.(value) ?? 0) + (length || 1);
    } catch {
      return this.#report(node, UNREADABLE);
    }
    if (mayCycle(node)) (this.#cache ??= new ResultCache<Result>()).markInProgress(node, value);
    this.#top = {
      node,
      value,
      items,
      index: -1,
      parent,
      length,
      depth,
      stepsBefore,
      result: nodeType.mustMatch === 'one' ? PLAIN_FAILURE : true,
      isMuted: nodeType.mustMatch !== 'all' || parent?.isMuted === true,
      failuresBeforeRetry: undefined,
    };
    return undefined;
  }

  /** Records the result of one part. Returns whether the remaining parts can be skipped. */
  #acceptResult(frame: Frame, result: Result): boolean {
    const { node } = frame;
    const { mustMatch, getItemPath } = node.nodeType;
    if (frame.failuresBeforeRetry !== undefined) return true;
    if (result === true) {
      if (mustMatch !== 'all') frame.result = mustMatch === 'one' ? true : PLAIN_FAILURE;
      return mustMatch !== 'all';
    }
    if (mustMatch === 'one' && result.length > 0) {
      frame.result = [...new Set([...(frame.result as SpecNode[]), ...result])];
    } else if (mustMatch === 'all' && frame.result === true) {
      // A node that only passes the value to one part is not a candidate: its part may be. A value
      // that fails only a rule was meant for the spec that has the rule.
      const isCandidate =
        getItemPath ||
        node.parts[frame.index]?.failureDetails?.rule ||
        ((frame.length > 1 || node.nodeType === TEST) && result.length > 0);
      frame.result = isCandidate ? [node] : result;
    }
    return mustMatch === 'all' && !this.#wantsFailures(frame);
  }

  /** Pops the frame and returns its result, unless a failed union first retries one branch. */
  #leave(frame: Frame): Result | undefined {
    const { node, value, parent, result, failuresBeforeRetry } = frame;
    if (result !== true && failuresBeforeRetry === undefined && this.#wantsFailures(parent)) {
      // The branch's costly results are cached, so checking it again is cheap.
      const branch = node.nodeType.selectBranch?.(node, value, result);
      if (branch) {
        frame.failuresBeforeRetry = this.failures.length;
        frame.isMuted = false;
        return this.#enter(branch, value);
      }
    }
    this.#top = parent;
    // A result that may rest on an assumed pass is cached only where the cache can take it back.
    const mayBeAssumed = node.isRecursive || (this.#lastSpecFunction && node.runsUserCode);
    if (mayBeAssumed ? mayCycle(node) : this.#steps - frame.stepsBefore > MAX_CHEAP_STEPS) {
      (this.#cache ??= new ResultCache<Result>()).set(node, value, result);
    }
    const isReported =
      node.nodeType.mustMatch === 'all' || this.failures.length > (failuresBeforeRetry ?? Infinity);
    if (result !== true && !isReported) this.#report(node, value);
    return result;
  }

  /** Records that a value has failed a node, if failures are wanted, and returns the result. */
  #report(node: SpecNode, value: unknown): Result {
    const { failures } = this;
    const top = this.#top;
    const listFailures = value === UNREADABLE ? undefined : node.listFailures;
    if (this.#wantsFailures(top)) {
      // For a type made by `define`, the message shows the type's name and not its spec.
      let expected = node.nodeType.getExpected?.(value) ?? node.expected;
      for (let frame = top; frame && frame.node.nodeType.reportsOwnName; frame = frame.parent) {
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

/** Lists up to `limit` failures. The list is empty if the value passes. */
export function findFailures(node: SpecNode, value: unknown, limit: number): Failure[] {
  const failures: Failure[] = [];
  new Interpreter(failures, limit).run(node, value);
  return failures;
}

/**
 * Lists the failures of a value that a compiled check has rejected. That verdict stands, even if a
 * predicate with state, such as a global pattern, passes the value this time.
 */
export function explainRejection(node: SpecNode, value: unknown, limit: number): Failure[] {
  const failures = findFailures(node, value, limit);
  return failures.length > 0 ? failures : [{ expected: node.expected, value, path: [] }];
}

/** Finds a failure for the message of a named type, which shows that name in place of `expected`. */
export function findInnerFailure(node: SpecNode, value: unknown): Failure | undefined {
  const [failure] = findFailures(node, value, 1);
  if (!failure?.isTag) return failure;
  return { ...failure, detail: () => `, which must be ${failure.expected}` };
}

const NO_FAILURES: Failure[] = [];

export const matches = (node: SpecNode, value: unknown): boolean =>
  new Interpreter(NO_FAILURES, 0).run(node, value);

/** Creates a check that remembers its results, so that values which share objects are checked once. */
export function createSharedCheck(node: SpecNode): Check {
  const interpreter = new Interpreter(NO_FAILURES, 0);
  return (value) => interpreter.run(node, value);
}
