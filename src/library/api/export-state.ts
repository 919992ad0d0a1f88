import type { AnyRecord } from '../language/values';

/** What keeps the named exports of a bundle the same as the members of its default export. */
export interface ExportState {
  /** For the key of each mode, the named exports that were made before the default export, which reuses them. */
  readonly named: Map<string, Map<string, unknown>>;
  /** Each updates one named export, after a program has registered a type. */
  readonly updaters: (() => void)[];
  /** The default export, once it has been made. */
  assert?: AnyRecord;
}

export const createExportState = (): ExportState => ({ named: new Map(), updaters: [] });
