// Keeps the arguments of an assertion that may run a check of `always`, as NODE_NDEBUG does.
import type { Node } from 'oxc-parser';
import { isFunctionNode } from '../parse/scope';
import { childNodes, findCallOf, isReadOnlyPath, unwrap } from '../parse/syntax';
import type { ProjectFiles } from '../project/listed-files';
import type { Analysis } from '../rewrite/analyse';
import { AlwaysMarks } from '../trace/always';
import { isOwnModule } from '../trace/options';
import type { Use } from '../trace/trace';
import { keepArguments, type Edit } from './edits';

/** Evaluating one of these calls nothing, unless evaluating one of its children does. */
const CALLS_NOTHING = /^(?:Identifier|Literal|Property|(?:Array|Object)Expression)$/;
const OPERATORS_THAT_CALL_NOTHING = /^(?:typeof|instanceof|!|[!=]==)$/;

/** Returns the edits that take the place of a use's usual ones, if those would lose a check. */
type CheckKeeper = (use: Use, usual: Edit[]) => Edit[] | undefined;

export function createCheckKeeper(analysis: Analysis, files?: ProjectFiles): CheckKeeper {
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

  return (use, usual) => {
    const call = findCallOf(use.path);
    if (usual.length === 0 || !call || !marks.has(call.node)) return undefined;
    const args = call.node.arguments;
    const running = args.filter(mayRunCheck);
    // NODE_NDEBUG does not disable another module, so its function may call what it is given. That
    // function can itself use `always` only if its file must be loaded.
    const staysWhole = isOwnModule(use.module)
      ? !isReadOnlyPath(use.path.node) && marks.has(use.path.node)
      : args.some((node) => marks.has(node)) || tracer.keptImports.includes(use.origin);
    if (staysWhole) return [];
    const losesCheck = running.some((node) => node !== usual[0]?.kept);
    return losesCheck ? keepArguments(use, call, running) : undefined;
  };
}
