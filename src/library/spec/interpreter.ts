// The one judge of specs, for verdicts and faults. It keeps its own stack, so depth costs no calls.
import { UNREADABLE } from '../failure/describe';
import type { Failure } from '../failure/message';
import type { Path } from '../failure/path';
import { CHEAP, DEPTH_LIMIT, isCostly, TEST, type Cursor, type SpecNode } from './node';
import { Verdicts } from './result-cache';

/** A failure lists the specs of this value that failed deeper inside it, for a union to pick from. */
type Verdict = true | SpecNode[];

const NO_SUSPECT: SpecNode[] = [];

interface Frame extends Cursor {
  readonly outer: Frame | undefined;
  readonly length: number;
  readonly depth: number;
  readonly stepsBefore: number;
  index: number;
  /** The node's verdict, were there no more items. */
  verdict: Verdict;
  /** While a union or `not` tries its parts, a mismatch is no fault. */
  isMuted: boolean;
  /** The number of faults before a failed union went back into the branch that was meant. */
  faultsBefore: number | undefined;
}

function pathOf(innermost: Frame | undefined): Path {
  const steps: Path[] = [];
  for (let frame = innermost; frame; frame = frame.outer) {
    steps.push(frame.node.kind.pathAt?.(frame) ?? []);
  }
  return steps.reverse().flat();
}

/** Whether a cycle in the data could come back to this node. */
const mayCycle = (node: SpecNode): boolean => node.recurs && isCostly(node);

class Judge {
  private top: Frame | undefined = undefined;
  private steps = 0;
  private verdicts: Verdicts<Verdict> | undefined = undefined;

  constructor(
    private readonly faults: Failure[],
    private readonly limit: number,
  ) {}

  run(root: SpecNode, value: unknown): boolean {
    let verdict = this.enter(root, value);
    for (let frame = this.top; frame; frame = this.top) {
      const isSettled = verdict !== undefined && this.take(frame, verdict);
      verdict = isSettled ? this.leave(frame) : this.advance(frame);
    }
    return verdict === true;
  }

  private wantsFaults(frame: Frame | undefined): boolean {
    return this.faults.length < this.limit && !frame?.isMuted;
  }

  /** Judges items until one has more to it than a plain pass. */
  private advance(frame: Frame): Verdict | undefined {
    const { kind, parts } = frame.node;
    const { needs, restAt, valueAt } = kind;
    while (++frame.index < frame.length) {
      const { index } = frame;
      const part = (
        index < parts.length ? parts[index] : (restAt?.(frame) ?? parts[index % parts.length])
      ) as SpecNode;
      let value: unknown;
      try {
        value = valueAt ? valueAt(frame) : frame.items[index];
      } catch {
        return this.report(part, UNREADABLE);
      }
      if (part.kind !== TEST || needs !== 'all') return this.enter(part, value);
      if (!part.test?.(value)) return this.report(part, value);
    }
    return this.leave(frame);
  }

  /** The verdict, or nothing if the node now has a frame, in which its parts will decide. */
  private enter(node: SpecNode, value: unknown): Verdict | undefined {
    const { kind, test } = node;
    const known = this.verdicts?.get(node, value);
    // A known failure is judged again only to report it at this path too.
    if (known === true || (known && !this.wantsFaults(this.top))) return known;
    if (test && !test(value)) return this.report(node, value);
    if (kind === TEST) return true;

    const outer = this.top;
    const depth = (outer?.depth ?? 0) + (kind.pathAt ? 1 : 0);
    if (depth > DEPTH_LIMIT) {
      throw new RangeError(`The value is nested deeper than the limit of ${DEPTH_LIMIT} levels.`);
    }
    const stepsBefore = this.steps;
    let items: ArrayLike<unknown>;
    let length: number;
    try {
      items = kind.itemsOf(value as never, node);
      length = +items.length;
      this.steps += (kind.costOf?.(value) ?? 0) + (length || 1);
    } catch {
      return this.report(node, UNREADABLE);
    }
    if (mayCycle(node)) (this.verdicts ??= new Verdicts<Verdict>(true)).open(node, value);
    this.top = {
      node,
      value,
      items,
      index: -1,
      outer,
      length,
      depth,
      stepsBefore,
      verdict: kind.needs === 'one' ? NO_SUSPECT : true,
      isMuted: kind.needs !== 'all' || outer?.isMuted === true,
      faultsBefore: undefined,
    };
    return undefined;
  }

  /** Takes in a part's verdict, and says whether the other parts no longer matter. */
  private take(frame: Frame, verdict: Verdict): boolean {
    const { node } = frame;
    const { needs, pathAt } = node.kind;
    if (frame.faultsBefore !== undefined) return true;
    if (verdict === true) {
      if (needs !== 'all') frame.verdict = needs === 'one' || NO_SUSPECT;
      return needs !== 'all';
    }
    if (needs === 'one' && verdict.length > 0) {
      frame.verdict = [...new Set([...(frame.verdict as SpecNode[]), ...verdict])];
    } else if (needs === 'all' && frame.verdict === true) {
      // A node that only hands the value on is no suspect itself.
      const isSuspect = pathAt || (frame.length > 1 && verdict.length > 0);
      frame.verdict = isSuspect ? [node] : verdict;
    }
    return needs === 'all' && !this.wantsFaults(frame);
  }

  private leave(frame: Frame): Verdict | undefined {
    const { node, value, outer, verdict, faultsBefore } = frame;
    if (verdict !== true && faultsBefore === undefined && this.wantsFaults(outer)) {
      // What passed or failed in the branch is remembered, so going back costs little.
      const meant = node.kind.meant?.(node, value, verdict);
      if (meant) {
        frame.faultsBefore = this.faults.length;
        frame.isMuted = false;
        return this.enter(meant, value);
      }
    }
    this.top = outer;
    if (node.recurs ? mayCycle(node) : this.steps - frame.stepsBefore > CHEAP) {
      (this.verdicts ??= new Verdicts<Verdict>(true)).set(node, value, verdict);
    }
    const isExplained =
      node.kind.needs === 'all' || this.faults.length > (faultsBefore ?? Infinity);
    if (verdict !== true && !isExplained) this.report(node, value);
    return verdict;
  }

  private report(node: SpecNode, value: unknown): Verdict {
    const { faults, top } = this;
    const faultsOf = value === UNREADABLE ? undefined : node.faultsOf;
    if (this.wantsFaults(top)) {
      // A defined type is asked for by its name.
      let expected = node.kind.expectedOf?.(value) ?? node.expected;
      for (let frame = top; frame && frame.node.kind.isName; frame = frame.outer) {
        ({ expected } = frame.node);
      }
      const path = pathOf(top);
      const found = faultsOf?.(value, this.limit - faults.length);
      for (const fault of found ?? [{ ...node.about, expected, value, path: [] }]) {
        faults.push({ ...fault, path: [...path, ...fault.path] });
      }
    }
    return faultsOf ? [node] : NO_SUSPECT;
  }
}

export function findFailures(node: SpecNode, value: unknown, limit: number): Failure[] {
  const faults: Failure[] = [];
  new Judge(faults, limit).run(node, value);
  return faults;
}

const NO_FAULTS: Failure[] = [];

export const matches = (node: SpecNode, value: unknown): boolean =>
  new Judge(NO_FAULTS, 0).run(node, value);
