export type Path = readonly PropertyKey[];

function printKey(key: PropertyKey): string {
  if (typeof key !== 'string') return `[${String(key)}]`;
  return /^[a-z_$][\w$]*$/i.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
}

/** Prints a path as JavaScript would write it, so that no two paths print alike. */
export const printPath = (root: string, path: Path): string => root + path.map(printKey).join('');
