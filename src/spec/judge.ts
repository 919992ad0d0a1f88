// The one judge of specs, for verdicts and faults. It keeps its own stack, so depth costs no calls.
import { UNREADABLE } from '../failure/describe';
import type { Fault } from '../failure/error';
import type { Path } from '../failure/path';
import { CHEAP, DEPTH_LIMIT, isAlias, isCostly, TEST, type Cursor, type SpecNode } from './node';
import { Verdicts } from './verdicts';

interface Frame extends Cursor {
  readonly outer: Frame | undefined;
  readonly length: number;
  readonly depth: number;
  /** Inside `anyOf` and `not`, a mismatch is no fault. */
  readonly isMuted: boolean;
  readonly stepsBefore: number;
  index: number;
  /** Whether the parts have given what the node needs, so far. */
  holds: boolean;
}

function pathOf(innermost: Frame | undefined): Path {
  const steps: Path[] = [];
  for (let frame = innermost; frame; frame = frame.outer) {
    steps.push(frame.node.kind.pathAt?.(frame) ?? []);
  }
  return steps.reverse().flat();
}

function valueAt(frame: Frame): unknown {
  try {
    return frame.node.kind.valueAt(frame);
  } catch {
    return UNREADABLE;
  }
}

/** Whether a cycle in the data could come back to this node. */
const mayCycle = (node: SpecNode): boolean => node.recurs && isCostly(node);

class Judge {
  readonly #faults: Fault[];
  readonly #limit: number;
  #top: Frame | undefined;
  #steps = 0;
  #verdicts: Verdicts<boolean> | undefined;

  constructor(faults: Fault[], limit: number) {
    this.#faults = faults;
    this.#limit = limit;
  }

  run(root: SpecNode, value: unknown): boolean {
    let verdict = this.#enter(root, value);
    for (let frame = this.#top; frame; frame = this.#top) {
      const isSettled = verdict !== undefined && this.#take(frame, verdict);
      verdict =
        !isSettled && ++frame.index < frame.length
          ? this.#enter(frame.node.kind.partAt(frame), valueAt(frame))
          : this.#leave(frame);
    }
    return verdict as boolean;
  }

  #wantsFaults(): boolean {
    return this.#faults.length < this.#limit && !this.#top?.isMuted;
  }

  /** The verdict, or nothing if the node now has a frame, in which its parts will decide. */
  #enter(node: SpecNode, value: unknown): boolean | undefined {
    const { kind, test } = node;
    this.#steps++;
    if (value === UNREADABLE || (test && !test(value))) return this.#report(node, value);
    if (kind === TEST) return true;

    const known = this.#verdicts?.get(node, value);
    // A known failure is judged again only to report it at this path too.
    if (known || (known === false && !this.#wantsFaults())) return known;

    const outer = this.#top;
    const depth = (outer?.depth ?? 0) + (kind.pathAt ? 1 : 0);
    if (depth > DEPTH_LIMIT) {
      throw new RangeError(`The value is nested deeper than the limit of ${DEPTH_LIMIT} levels.`);
    }
    let items: ArrayLike<unknown>;
    let length: number;
    try {
      items = kind.itemsOf(value as never, node);
      length = +items.length;
    } catch {
      return this.#report(node, UNREADABLE);
    }
    if (mayCycle(node)) (this.#verdicts ??= new Verdicts(true)).open(node, value);
    const isMuted = kind.needs !== 'all' || outer?.isMuted === true;
    const holds = kind.needs !== 'one';
    const stepsBefore = this.#steps;
    this.#top = {
      node,
      value,
      items,
      index: -1,
      outer,
      length,
      depth,
      isMuted,
      stepsBefore,
      holds,
    };
    return undefined;
  }

  /** Takes in a part's verdict, and says whether the other parts no longer matter. */
  #take(frame: Frame, fits: boolean): boolean {
    const { needs } = frame.node.kind;
    if (fits === (needs === 'all')) return false;
    frame.holds = needs === 'one';
    return needs !== 'all' || !this.#wantsFaults();
  }

  #leave({ node, value, outer, holds, stepsBefore }: Frame): boolean {
    this.#top = outer;
    if (node.recurs ? mayCycle(node) : this.#steps - stepsBefore > CHEAP) {
      (this.#verdicts ??= new Verdicts(true)).set(node, value, holds);
    }
    return holds || (node.kind.needs !== 'all' && this.#report(node, value));
  }

  #report(node: SpecNode, value: unknown): false {
    if (!this.#wantsFaults()) return false;
    // A defined type is asked for by its name.
    let { expected } = node;
    for (let frame = this.#top; frame && isAlias(frame.node); frame = frame.outer) {
      ({ expected } = frame.node);
    }
    const path = pathOf(this.#top);
    const own = value === UNREADABLE ? undefined : node.faultsOf?.(value);
    for (const fault of own ?? [{ expected, value, path: [] }]) {
      if (this.#faults.push({ ...fault, path: [...path, ...fault.path] }) >= this.#limit) break;
    }
    return false;
  }
}

export function findFaults(node: SpecNode, value: unknown, limit: number): Fault[] {
  const faults: Fault[] = [];
  new Judge(faults, limit).run(node, value);
  return faults;
}

export const fits = (node: SpecNode, value: unknown): boolean => new Judge([], 0).run(node, value);
