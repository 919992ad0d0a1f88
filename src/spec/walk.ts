// The reference judge of specs: it finds where the faults are, and copes with any data.
import { UNREADABLE } from '../failure/describe';
import type { Fault } from '../failure/error';
import type { Path } from '../failure/path';
import { contentsOf } from './contents';
import { DEPTH_LIMIT, descends, isCostly, type SpecNode } from './node';
import { schemaFaults } from './standard';

/** A step yields the steps that it needs and gets their verdicts, so depth costs no call stack. */
type Step = Generator<Step | boolean, boolean, boolean>;

/** `open` is being checked; `assumed` is too, and a cycle has come back to it. */
type Verdicts = Map<unknown, boolean | 'open' | 'assumed'>;

class Walk {
  readonly faults: Fault[] = [];
  readonly #path: PropertyKey[] = [];
  readonly #passes: [Verdicts, unknown][] = [];
  #verdicts: Map<SpecNode, Verdicts> | undefined;
  #depth = 0;
  /** Above zero inside `anyOf` and `not`, where a mismatch is no fault. */
  #muted = 0;

  readonly #limit: number;

  constructor(limit: number) {
    this.#limit = limit;
  }

  run(node: SpecNode, value: unknown): void {
    const stack: Step[] = [];
    let next = this.#visit(node, value);
    for (;;) {
      if (typeof next !== 'boolean') stack.push(next);
      const step = stack[stack.length - 1]?.next(next === true);
      if (!step) return;
      if (step.done) stack.pop();
      next = step.value;
    }
  }

  get #wantsMore(): boolean {
    return this.#muted === 0 && this.faults.length < this.#limit;
  }

  #report(expected: string, value: unknown, path: Path = []): false {
    if (this.#wantsMore) this.faults.push({ expected, value, path: [...this.#path, ...path] });
    return false;
  }

  #visit(node: SpecNode, value: unknown, expected = node.expected): Step | boolean {
    if (value === UNREADABLE || !node.test(value)) return this.#report(expected, value);
    if (node.kind === 'test') return true;
    const step = this.#visitParts(node, value, expected);
    return isCostly(node) ? this.#remember(node, value, step) : step;
  }

  /** Checks a shared value once, and takes a cycle to pass unless its content fails. */
  *#remember(node: SpecNode, value: unknown, step: Step): Step {
    this.#verdicts ??= new Map();
    const verdicts = this.#verdicts.get(node) ?? (new Map() as Verdicts);
    this.#verdicts.set(node, verdicts);
    const known = verdicts.get(value);
    if (known === 'open') verdicts.set(value, 'assumed');
    // A known failure is walked again only to report it at this path too.
    if (known || (known === false && !this.#wantsMore)) return Boolean(known);

    const passesBefore = this.#passes.length;
    verdicts.set(value, 'open');
    const passed = yield step;
    if (passed) {
      this.#passes.push([verdicts, value]);
    } else if (verdicts.get(value) === 'assumed') {
      // What passed in the meantime may have done so only by that assumption.
      for (const [table, key] of this.#passes.splice(passesBefore)) table.delete(key);
    }
    verdicts.set(value, passed);
    return passed;
  }

  *#visitParts(node: SpecNode, value: unknown, expected: string): Step {
    const first = node.parts[0] as SpecNode;
    switch (node.kind) {
      case 'schema': {
        const faults = schemaFaults(node, value);
        for (const fault of faults) this.#report(fault.expected, fault.value, fault.path);
        return faults.length === 0;
      }
      case 'named':
      case 'link':
        return yield this.#visit(first, value, expected);
      case 'optional':
        return value === undefined || value === null || (yield this.#visit(first, value));
      case 'anyOf':
      case 'not': {
        let matched = false;
        this.#muted++;
        for (const part of node.parts) matched ||= yield this.#visit(part, value);
        this.#muted--;
        return matched === (node.kind === 'anyOf') || this.#report(expected, value);
      }
    }

    const levels = descends(node) ? 1 : 0;
    if ((this.#depth += levels) > DEPTH_LIMIT) {
      throw new RangeError(`The value is nested deeper than the limit of ${DEPTH_LIMIT} levels.`);
    }
    let passed = true;
    for (const [part, content, ...keys] of contentsOf(node, value)) {
      this.#path.push(...keys);
      const step = this.#visit(part, content);
      if (step !== true && !(yield step)) passed = false;
      for (let count = keys.length; count > 0; count--) this.#path.pop();
      if (!passed && !this.#wantsMore) break;
    }
    this.#depth -= levels;
    return passed;
  }
}

export function findFaults(node: SpecNode, value: unknown, limit: number): Fault[] {
  const walk = new Walk(limit);
  walk.run(node, value);
  return walk.faults;
}

export const fits = (node: SpecNode, value: unknown): boolean =>
  node.kind === 'test' ? node.test(value) : findFaults(node, value, 1).length === 0;
