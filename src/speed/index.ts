import { loops } from '../registry/scan';
import { shortcuts } from '../spec/check';
import { compile } from './compile';
import { createQuickPass } from './inline';
import { ownLoop } from './loop';

/** Makes array checks and specs faster. No result depends on it, and `core` does without. */
export function useShortcuts(): void {
  loops.specialise = ownLoop;
  shortcuts.compile = compile;
  shortcuts.createQuickPass = createQuickPass;
}
