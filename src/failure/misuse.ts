/** Refuses a bad argument to the library itself. This is no failed assertion, so a TypeError. */
export function requireArgument(holds: unknown, name: string, what: string): asserts holds {
  if (!holds) throw new TypeError(`The "${name}" argument must be ${what}.`);
}

function editDistance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (const letter of from) {
    const above = row;
    let left = Infinity;
    row = above.map((up, index) => {
      const diagonal = (above[index - 1] ?? Infinity) + (letter === to[index - 1] ? 0 : 1);
      return (left = Math.min(up + 1, left + 1, diagonal));
    });
  }
  return row[to.length] as number;
}

const LONGEST_QUOTE = 60;

/** Quotes a name or a spec string that the program wrote. */
export const quote = (text: string): string =>
  JSON.stringify(text.slice(0, LONGEST_QUOTE)) + (text.length > LONGEST_QUOTE ? '...' : '');

export function unknownType(name: string, known: Iterable<string>): string {
  const typed = name.slice(0, LONGEST_QUOTE).toLowerCase();
  let nearest = '';
  let least = Infinity;
  for (const candidate of known) {
    const distance = editDistance(typed, candidate.toLowerCase());
    if (distance < least) [nearest, least] = [candidate, distance];
  }
  return `unknown type ${quote(name)}; did you mean ${quote(nearest)}?`;
}
