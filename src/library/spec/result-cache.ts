// What one judgement remembers, so that a shared value is judged once and a cycle ends.

/** A pair that is being judged. A cycle that comes back to it takes it to pass. */
class InProgress {
  isAssumed = false;

  constructor(readonly passesBefore: number) {}
}

const NEGATIVE_ZERO = Symbol();

/** A map takes `0` and `-0` for one key, and a predicate may not. */
const toMapKey = (value: unknown): unknown => (Object.is(value, -0) ? NEGATIVE_ZERO : value);

export class ResultCache<Result> {
  readonly #tables = new Map<object, Map<unknown, Result | InProgress>>();
  readonly #passes: [table: Map<unknown, unknown>, key: unknown][] = [];

  constructor(readonly pass: Result) {}

  get(check: object, value: unknown): Result | undefined {
    const cached = this.#tables.get(check)?.get(toMapKey(value));
    if (!(cached instanceof InProgress)) return cached;
    cached.isAssumed = true;
    return this.pass;
  }

  markInProgress(check: object, value: unknown): void {
    this.#getTable(check).set(toMapKey(value), new InProgress(this.#passes.length));
  }

  set(check: object, value: unknown, result: Result): void {
    const [table, key] = [this.#getTable(check), toMapKey(value)];
    const previous = table.get(key);
    if (previous instanceof InProgress && result === this.pass) {
      this.#passes.push([table, key]);
    } else if (previous instanceof InProgress && previous.isAssumed) {
      // What passed in the meantime may have done so only by that assumption.
      for (const [passTable, passKey] of this.#passes.splice(previous.passesBefore))
        passTable.delete(passKey);
    }
    table.set(key, result);
  }

  #getTable(check: object): Map<unknown, Result | InProgress> {
    const table = this.#tables.get(check) ?? new Map<unknown, Result | InProgress>();
    this.#tables.set(check, table);
    return table;
  }
}
