// Keeps the assertions that have a call of `always` in their arguments, which would go with them.
import type { Node } from 'oxc-parser';
import { isOwnModule } from '../source/options';
import { isFunctionNode } from '../source/scope';
import { outermostWrapper } from '../source/syntax';
import type { Use } from '../source/trace';
import type { Edit } from './edits';

export const KEPT_FOR_ALWAYS =
  'an assertion was not removed, because its arguments call `always`. Move that call out of it';

/** Returns a test of whether an edit would remove a call that runs when assertions are disabled. */
export function createAlwaysTest(uses: Use[]): (edit: Edit) => boolean {
  const enclosing = new Set<Node>();
  for (const { path: start, role, module, isAlways } of uses) {
    if (!isAlways || role === 'kept' || !isOwnModule(module)) continue;
    if (outermostWrapper(start).key !== 'callee') continue;
    // The search ends at a function, because a disabled assertion does not call its callbacks.
    for (let path = start; path.parent && !isFunctionNode(path.node); path = path.parent) {
      enclosing.add(path.node);
    }
  }
  return ({ node, kept }) => enclosing.has(node) && !(kept && enclosing.has(kept));
}
