// What one judgement remembers, so that a shared value is judged once and a cycle ends.

/** A pair that is being judged. A cycle that comes back to it takes it to pass. */
class Open {
  isAssumed = false;

  constructor(readonly passesBefore: number) {}
}

const NEGATIVE_ZERO = Symbol();

/** A map takes `0` and `-0` for one key, and a predicate may not. */
const keyOf = (value: unknown): unknown => (Object.is(value, -0) ? NEGATIVE_ZERO : value);

export class Verdicts<Verdict> {
  readonly #tables = new Map<object, Map<unknown, Verdict | Open>>();
  readonly #passes: [table: Map<unknown, unknown>, key: unknown][] = [];

  constructor(readonly pass: Verdict) {}

  get(check: object, value: unknown): Verdict | undefined {
    const known = this.#tables.get(check)?.get(keyOf(value));
    if (!(known instanceof Open)) return known;
    known.isAssumed = true;
    return this.pass;
  }

  open(check: object, value: unknown): void {
    this.#tableOf(check).set(keyOf(value), new Open(this.#passes.length));
  }

  set(check: object, value: unknown, verdict: Verdict): void {
    const [table, key] = [this.#tableOf(check), keyOf(value)];
    const before = table.get(key);
    if (before instanceof Open && verdict === this.pass) {
      this.#passes.push([table, key]);
    } else if (before instanceof Open && before.isAssumed) {
      // What passed in the meantime may have done so only by that assumption.
      for (const [holder, passed] of this.#passes.splice(before.passesBefore))
        holder.delete(passed);
    }
    table.set(key, verdict);
  }

  #tableOf(check: object): Map<unknown, Verdict | Open> {
    const table = this.#tables.get(check) ?? new Map<unknown, Verdict | Open>();
    this.#tables.set(check, table);
    return table;
  }
}
