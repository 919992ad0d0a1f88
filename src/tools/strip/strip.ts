// Strips one file: removes its assertions, and then the imports that nothing uses any more.
import type { Node } from 'oxc-parser';
import { analyse, findMentionOutsideScripts, type Analysis } from '../rewrite/analyse';
import { findExportedExtension } from '../trace/exports';
import type { ProjectFiles } from '../project/listed-files';
import { isComponent } from '../parse/component';
import type { Rewritten } from '../rewrite/maps';
import { moduleNames, type FileOptions } from '../trace/options';
import { isStored, outermostWrapper } from '../parse/syntax';
import { rewriteAndVerify, type ExpectedChanges } from '../rewrite/verify';
import { createWarningFactory } from '../rewrite/warning';
import { createCheckKeeper } from './always-arguments';
import { createEdits, isRemoved, keepOutermost, textWithSpaces, type Edit } from './edits';
import { createImportKeepers, holdsKeptImport, isImportKeeper } from './kept-imports';
import { removeUnused } from './unused';
import { describeLostEffect, findLostEffects, type StripWarning } from './warnings';

export type StripOptions = FileOptions;

export interface StripResult extends Rewritten {
  /**
   * One for each removed argument that assigns, increments, deletes, awaits or yields, for each
   * assertion that stays in part because it may run `always` or `invariant`, for code that could
   * not be stripped, and for each listed file that cannot be found.
   */
  warnings: StripWarning[];
}

const isEmptyExport = (node: Node): boolean =>
  node.type === 'ExportNamedDeclaration' && !node.declaration && node.specifiers.length === 0;

function expectedChanges(edits: Edit[]): ExpectedChanges {
  const replaced = new Map<Node, Node[]>();
  const removed = new Set<Node>();
  for (const { node, kept } of edits) {
    if (/(?:Statement|Declaration|Declarator)$/.test(node.type)) removed.add(node);
    else replaced.set(node, kept ? [kept] : []);
  }
  return { replaced, removed, isAdded: (node) => isEmptyExport(node) || isImportKeeper(node) };
}

const KEPT_FOR_ALWAYS =
  'this assertion is not removed completely, because it may run `always` or `invariant`. Move that call out of it';

const PURE = '/* @__PURE__ */ ';

/**
 * The calls of `extend` whose result is stored. `extend` changes nothing outside its result. Marked
 * as pure, it is dropped by a bundler once nothing uses that result, and the library goes with it.
 */
function findCallsToMark({ code, tracer }: Analysis, edits: Edit[]): Node[] {
  return tracer.extendCalls
    .filter(isStored)
    .map(({ node }) => node)
    .filter((node) => !isRemoved(edits, node) && !code.endsWith(PURE, node.start));
}

const UNLISTED_EXTENSION =
  'this file exports the result of `extend`, and the assertions that other files import from it stay. To remove them, list this file in the `modules` option (`--modules` in the command)';

/** @internal Returns the result of `strip`, and the edits that removed assertions. */
export function stripFile(
  code: string,
  options: StripOptions,
  files?: ProjectFiles,
): StripResult & { edits?: Edit[] } {
  const { filename } = options;
  const analysis = analyse(code, filename, moduleNames(options.modules), files);
  if (!analysis) return { code, map: null, warnings: [] };

  const { modules, program, scopes, tracer } = analysis;
  const hasNoKeptImport = (node: Node): boolean => !holdsKeptImport(analysis, node);
  const bindings = tracer.bindings.filter(({ path }) => hasNoKeptImport(path.node));
  const keepChecks = createCheckKeeper(analysis, files);
  const keptForAlways: Node[] = [];
  const candidates = tracer.uses.flatMap((use) => {
    const usual = createEdits(use);
    const keeping = keepChecks(use, usual);
    if (keeping) keptForAlways.push(outermostWrapper(use.path).parent.node);
    return keeping ?? usual;
  });
  const edits = keepOutermost(candidates.filter(({ node }) => hasNoKeptImport(node)));
  // `eval`, or a component's markup, may use an import in a way that we cannot see.
  const unused =
    scopes.hasEval || isComponent(filename) ? [] : removeUnused(program, bindings, edits);
  const allEdits = keepOutermost([...unused, ...edits]);
  const result = rewriteAndVerify('strip', analysis, expectedChanges(allEdits), (output) => {
    for (const edit of allEdits) output.update(edit.start, edit.end, textWithSpaces(edit, code));
    for (const [offset, text] of createImportKeepers(analysis, allEdits)) {
      output.appendLeft(offset, text);
    }
    for (const { start } of findCallsToMark(analysis, allEdits)) output.appendRight(start, PURE);
  });
  if (result.warnings) return { ...result, warnings: result.warnings };

  const warn = createWarningFactory(code, filename);
  const warnings = findLostEffects(scopes.effects, edits).map((node) =>
    warn(node.start, describeLostEffect(node, code)),
  );
  for (const { start } of keptForAlways) warnings.push(warn(start, KEPT_FOR_ALWAYS));
  const extension = !options.modules && findExportedExtension(program, scopes, tracer);
  if (extension) warnings.push(warn(extension.start, UNLISTED_EXTENSION));
  const unread = isComponent(filename) ? findMentionOutsideScripts(code, modules) : undefined;
  if (unread !== undefined) {
    const reason =
      "a listed module is named outside the component's own scripts, where nothing is removed";
    warnings.push(warn(unread, reason));
  }
  return { ...result, warnings, edits };
}
