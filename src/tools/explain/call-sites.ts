// Finds the calls that `explain` rewrites or labels, and the parts of each that it will show.
import type { CallExpression, Node } from 'oxc-parser';
import { analyse, type Analysis } from '../rewrite/analyse';
import type { ProjectFiles } from '../project/listed-files';
import { takesLabel, TEST_MODULE } from '../trace/roles';
import { isOwnModule } from '../trace/options';
import { isRequireCall, type NodePath } from '../parse/scope';
import { findCallOf, isDiscarded, unwrap } from '../parse/syntax';
import type { Use } from '../trace/trace';
import { Parts, type NameKind } from './parts';

export interface CallSite {
  readonly call: NodePath<CallExpression>;
  readonly use: Use;
  /**
   * Whether it checks that one value is truthy, compares two, or checks the type of one. A
   * `possibleType` is an unknown member, which may be a type or a helper that the program has added.
   */
  readonly kind: 'truth' | 'comparison' | 'type' | 'possibleType';
}

const COMPARISON = /^(?:(?:not|partial)?(?:deep)?(?:strict)?equal|(?:doesNot)?match)$/i;

/** Whether this is a path such as `a.b` or `a.b.c`, with nothing but names and dots. */
const isDottedMember = (node: Node): boolean =>
  node.type === 'MemberExpression' &&
  !node.computed &&
  !node.optional &&
  (node.object.type === 'Identifier' || isDottedMember(node.object));

function classifyCall(
  { role, name, module, isModuleMember }: Use,
  call: NodePath<CallExpression>,
): CallSite['kind'] | undefined {
  const count = call.node.arguments.length;
  // Without `esModuleInterop`, TypeScript lets a program call what `import * as assert` gives.
  if (role === 'module' || role === 'namespace')
    return module === TEST_MODULE ? undefined : 'truth';
  if (role === 'assertion' && name === 'ok') return 'truth';
  if (role === 'assertion' && COMPARISON.test(name)) {
    return count >= 2 && module !== 'assert-prime/core' ? 'comparison' : undefined;
  }
  if (count !== 1 || !isOwnModule(module)) return undefined;
  // As in stripping, an unknown member is not taken for an assertion if its result is used.
  if (role === 'unknownMember' && !isDiscarded(call)) return undefined;
  if (takesLabel(role, name)) return 'type';
  const canAskModule = isModuleMember && isDottedMember(unwrap(call.node.callee));
  return role === 'unknownMember' && canAskModule ? 'possibleType' : undefined;
}

function toCallSites(use: Use): CallSite[] {
  const call = findCallOf(use.path);
  if (!call) return [];
  const args = call.node.arguments;
  if (args.length === 0 || args.some(({ type }) => type === 'SpreadElement')) return [];
  const kind = classifyCall(use, call);
  return kind ? [{ call, use, kind }] : [];
}

export function findCallSites(
  code: string,
  filename: string,
  modules: Set<string>,
  files: ProjectFiles | undefined,
): [CallSite[], Analysis?] {
  const analysis = analyse(code, filename, modules, files);
  const sites = analysis?.tracer.uses.flatMap(toCallSites) ?? [];
  return [sites.sort((a, b) => a.call.node.end - b.call.node.end), analysis];
}

/** The arguments that are checked, without the message. */
export const checkedArguments = ({ call, kind }: CallSite): Node[] =>
  call.node.arguments.slice(0, kind === 'comparison' ? 2 : 1);

/** Only a name that is sure to be a plain variable can be read a second time without an effect. */
function classifyName({ scopes }: Analysis, name: Node): NameKind {
  if (name.type === 'PrivateIdentifier') {
    return scopes.privateGetters.has(name.name) ? 'global' : 'variable';
  }
  const variable = scopes.variables.get(name);
  const declaration = variable?.declarations[0]?.parent;
  if (!declaration || variable.hasUncertainReference) return 'global';
  const { node, parent } = declaration;
  // A `declare` variable or a `const enum` may not exist when the program runs.
  const isErased = 'declare' in parent.node && parent.node.declare;
  if (isErased || (node.type === 'TSEnumDeclaration' && node.const)) return 'global';
  if (node.type === 'ImportNamespaceSpecifier') return 'namespace';
  const isRequired =
    node.type === 'VariableDeclarator' &&
    node.id.type === 'Identifier' &&
    isRequireCall(node.init && unwrap(node.init));
  return isRequired ? 'required' : 'variable';
}

export function collectParts(site: CallSite, analysis: Analysis): Parts {
  const parts = new Parts((name) => classifyName(analysis, name));
  for (const subject of checkedArguments(site)) parts.visit(subject);
  return parts;
}
