// Compares versions of Node and of packages. A suffix such as `-beta.1` is ignored.

const partsOf = (version: string): number[] => version.split('.', 3).map((part) => parseInt(part));

export function isAtLeast(version: string, minimum: string): boolean {
  const actual = partsOf(version);
  const differences = partsOf(minimum).map((part, index) => (actual[index] ?? 0) - part);
  return (differences.find((difference) => difference !== 0) ?? 0) >= 0;
}
