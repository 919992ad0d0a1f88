// Caches results during one check of one value. An object that appears many times in the value is
// then checked only once, and checking a cyclic value comes to an end.

/**
 * Marks a check of a value that has started and not yet finished. If a cycle leads back to the same
 * check and value, they are assumed to pass.
 */
class InProgress {
  isAssumed = false;

  constructor(readonly passesBefore: number) {}
}

const NEGATIVE_ZERO = Symbol();

/** A `Map` treats `0` and `-0` as the same key, but a predicate may tell them apart. */
const toMapKey = (value: unknown): unknown => (Object.is(value, -0) ? NEGATIVE_ZERO : value);

/** A result of `true` is a pass. */
export class ResultCache<Result> {
  readonly #tables = new Map<object, Map<unknown, Result | InProgress>>();
  /** The passes that may depend on an assumption, in order, so that they can be undone. */
  readonly #passes: [table: Map<unknown, unknown>, key: unknown][] = [];

  get(check: object, value: unknown): Result | true | undefined {
    const cached = this.#tables.get(check)?.get(toMapKey(value));
    if (!(cached instanceof InProgress)) return cached;
    cached.isAssumed = true;
    return true;
  }

  markInProgress(check: object, value: unknown): void {
    this.#getTable(check).set(toMapKey(value), new InProgress(this.#passes.length));
  }

  set(check: object, value: unknown, result: Result): void {
    const [table, key] = [this.#getTable(check), toMapKey(value)];
    const previous = table.get(key);
    if (previous instanceof InProgress && result === true) {
      this.#passes.push([table, key]);
    } else if (previous instanceof InProgress && previous.isAssumed) {
      // This check was assumed to pass, but failed. Every pass since it started may be wrong.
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
