// Errors for a wrong use of the library itself, such as a bad argument or a misspelt type name.

/** Throws a TypeError, because a bad argument to the library is not a failed assertion. */
export function requireArgument(condition: unknown, name: string, what: string): asserts condition {
  if (!condition) throw new TypeError(`The "${name}" argument must be ${what}.`);
}

/** Counts the letters that must be added, removed, changed or swapped to turn one name into another. */
function editDistance(from: string, to: string): number {
  let [before, above] = [[] as number[], Array.from({ length: to.length + 1 }, (_, j) => j)];
  for (let i = 0; i < from.length; i++) {
    let left = Infinity;
    const row = above.map((up, j) => {
      const changed = (above[j - 1] ?? Infinity) + (from[i] === to[j - 1] ? 0 : 1);
      const isSwap = from[i] === to[j - 2] && from[i - 1] === to[j - 1];
      const swapped = isSwap ? (before[j - 2] ?? Infinity) + 1 : Infinity;
      return (left = Math.min(up + 1, left + 1, changed, swapped));
    });
    [before, above] = [above, row];
  }
  return above[to.length] as number;
}

const MAX_QUOTE_LENGTH = 60;

/** Quotes a name or a spec string that the program wrote. */
export const quote = (text: string): string =>
  JSON.stringify(text.slice(0, MAX_QUOTE_LENGTH)) + (text.length > MAX_QUOTE_LENGTH ? '...' : '');

/** Suggests the closest known name, if less than a third of it differs. Otherwise it returns ''. */
export function suggestion(name: string, known: Iterable<string>): string {
  const typed = name.slice(0, MAX_QUOTE_LENGTH).toLowerCase();
  let nearest: string | undefined;
  let least = Infinity;
  for (const candidate of known) {
    const distance = editDistance(typed, candidate.toLowerCase());
    const isNear = distance * 3 < Math.max(typed.length, candidate.length);
    if (isNear && distance < least) [nearest, least] = [candidate, distance];
  }
  return nearest === undefined ? '' : `; did you mean ${quote(nearest)}?`;
}

export const unknownType = (name: string, known: Iterable<string>, otherwise = '.'): string =>
  `unknown type ${quote(name)}${suggestion(name, known) || otherwise}`;
