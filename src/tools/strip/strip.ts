import { analyse, requireFileArguments, findMentionOutsideScripts } from '../source/analyse';
import { rewrite, type Rewritten } from '../source/maps';
import { memberRole } from '../source/roles';
import { moduleNames, type FileOptions } from '../source/options';
import { isComponent } from '../source/component';
import { editsFor, outermost, spacedText, type Edit } from './edits';
import { removeUnused } from './unused';
import { warningAt, warningsFor, type StripWarning } from './warnings';

export type StripOptions = FileOptions;

export interface StripResult extends Rewritten {
  /** One for each removed argument that assigns, increments, deletes, awaits or yields, and for what is skipped. */
  warnings: StripWarning[];
}

/** @internal What `strip` gives, and the edits that took assertions out. */
export function stripFile(code: string, options: StripOptions): [StripResult, Edit[]] {
  requireFileArguments(code, options);
  const { filename } = options;
  const modules = moduleNames(options.modules);
  const analysis = analyse(code, filename, modules, memberRole);
  if (!analysis) return [{ code, map: null, warnings: [] }, []];

  const { program, scopes, uses, bindings } = analysis;
  const edits = outermost(uses.flatMap(editsFor));
  // `eval`, and a component's markup, may use a name unseen.
  const unused =
    scopes.hasEval || isComponent(filename) ? [] : removeUnused(program, bindings, edits);
  const result = rewrite(code, filename, (output) => {
    for (const edit of outermost([...unused, ...edits]))
      output.update(edit.start, edit.end, spacedText(edit, code));
  });
  const warnings = warningsFor(scopes.effects, edits, code, filename);
  const unread = isComponent(filename) ? findMentionOutsideScripts(code, modules) : undefined;
  if (unread !== undefined) {
    const reason =
      "a listed module is named outside the component's own scripts, where nothing is removed";
    warnings.push(warningAt(code, filename, unread, reason));
  }
  return [{ ...result, warnings }, edits];
}

/** Removes assertion calls with their arguments, and keeps all that works with the switch off. */
export const strip = (code: string, options: StripOptions): StripResult =>
  stripFile(code, options)[0];
