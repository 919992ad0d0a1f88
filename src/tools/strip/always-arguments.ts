// Keeps the arguments of an assertion that may run a check of `always`, as NODE_NDEBUG does.
import type { CallExpression, Node } from 'oxc-parser';
import { isFunctionNode } from '../parse/scope';
import { childNodes, isReadOnlyPath, outermostWrapper, unwrap } from '../parse/syntax';
import type { ProjectFiles } from '../project/listed-files';
import type { Analysis } from '../rewrite/analyse';
import { AlwaysMarks } from '../trace/always';
import { isOwnModule } from '../trace/options';
import { createEdits, keepArguments, type Edit } from './edits';

/** Evaluating one of these calls nothing, unless evaluating one of its children does. */
const CALLS_NOTHING = /^(?:Identifier|Literal|Property|(?:Array|Object)Expression)$/;
const OPERATORS_THAT_CALL_NOTHING = /^(?:typeof|instanceof|!|[!=]==)$/;

/** Returns the edits for all uses in a file, and the calls that keep something because of `always`. */
export function createAllEdits(analysis: Analysis, files?: ProjectFiles): [Edit[], Node[]] {
  const { filename: path, scopes, tracer } = analysis;
  const marks = new AlwaysMarks(files?.imported.size ? files.project.marks : undefined);
  marks.add({ path, scopes, tracer, usesLibrary: true }, (specifier) =>
    files?.imported.get(specifier),
  );

  function mayRunCheck(wrapped: Node): boolean {
    const node = unwrap(wrapped);
    if (!marks.has(node) || isFunctionNode(node)) return false;
    if (isReadOnlyPath(node) && isOwnModule(tracer.values.get(node)?.module ?? '')) return false;
    const callsNothing =
      'operator' in node
        ? OPERATORS_THAT_CALL_NOTHING.test(node.operator)
        : CALLS_NOTHING.test(node.type);
    return !callsNothing || childNodes(node).some(mayRunCheck);
  }

  const keeping: Node[] = [];
  const edits = tracer.uses.flatMap((use) => {
    const usual = createEdits(use);
    const { parent, key } = outermostWrapper(use.path);
    if (usual.length === 0 || key !== 'callee' || !marks.has(parent.node)) return usual;
    const args = (parent.node as CallExpression).arguments;
    const running = args.filter(mayRunCheck);
    // NODE_NDEBUG does not disable another module, so its function may call what it is given. That
    // function can itself use `always` only if its file must be loaded.
    const staysWhole = isOwnModule(use.module)
      ? !isReadOnlyPath(use.path.node) && marks.has(use.path.node)
      : args.some((node) => marks.has(node)) || tracer.keptImports.includes(use.origin);
    if (!staysWhole && running.every((node) => node === usual[0]?.kept)) return usual;
    keeping.push(parent.node);
    return staysWhole ? [] : keepArguments(use, running);
  });
  return [edits, keeping];
}
