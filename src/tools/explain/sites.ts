// The calls to explain or to label.
import type { CallExpression, Node } from 'oxc-parser';
import { analyse, type Analysis } from '../source/analyse';
import { meaningOfMember, takesLabel, TEST_MODULE, type MeaningOf } from '../source/meaning';
import { isOwnModule } from '../source/options';
import { isCallOf, type Place } from '../source/scope';
import { isDiscarded, unwrap, widen } from '../source/syntax';
import type { Use } from '../source/trace';
import { Parts, type Standing } from './parts';

export interface Site {
  readonly call: Place<CallExpression>;
  readonly use: Use;
  /** What its arguments are: one that must be truthy, two to compare, or one that a label may follow. */
  readonly kind: 'truth' | 'comparison' | 'type';
}

const COMPARISON = /^(?:(?:not|partial)?(?:deep)?(?:strict)?equal|(?:doesNot)?match)$/i;

const meaningOf: MeaningOf = (holder, name) =>
  name === 'always' && meaningOfMember(holder, 'strict') === 'module'
    ? 'module'
    : meaningOfMember(holder, name);

function kindOf(
  { meaning, name, module }: Use,
  call: Place<CallExpression>,
): Site['kind'] | undefined {
  const count = call.node.arguments.length;
  if (meaning === 'module') return module === TEST_MODULE ? undefined : 'truth';
  if (meaning === 'assertion' && name === 'ok') return 'truth';
  if (meaning === 'assertion' && COMPARISON.test(name)) {
    return count >= 2 && module !== 'assert-prime/core' ? 'comparison' : undefined;
  }
  // As in stripping, a name that we do not know is no assertion if its result is used.
  const isAssertion = meaning !== 'presumed' || isDiscarded(call);
  return count === 1 && isAssertion && isOwnModule(module) && takesLabel(meaning, name)
    ? 'type'
    : undefined;
}

function siteOf(use: Use): Site[] {
  const { parent, key } = widen(use.place);
  if (key !== 'callee' || parent.node.type !== 'CallExpression') return [];
  const call = parent as Place<CallExpression>;
  const args = call.node.arguments;
  if (args.length === 0 || args.some(({ type }) => type === 'SpreadElement')) return [];
  const kind = kindOf(use, call);
  return kind ? [{ call, use, kind }] : [];
}

export function findSites(
  code: string,
  filename: string,
  modules: Set<string>,
): [Site[], Analysis?] {
  const found = analyse(code, filename, modules, meaningOf);
  const sites = found?.uses.flatMap(siteOf) ?? [];
  return [sites.sort((a, b) => a.call.node.end - b.call.node.end), found];
}

/** The arguments that are checked, and not a message. */
export const subjectsOf = ({ call, kind }: Site): Node[] =>
  call.node.arguments.slice(0, kind === 'comparison' ? 2 : 1);

/** `require(…)`, as it is or inside a compiler's helper. */
const requires = (node: Node | null | undefined): boolean =>
  node?.type === 'CallExpression' &&
  (isCallOf(node, 'require') || isCallOf(node.arguments[0], 'require'));

function standingOf({ code, names }: Analysis, name: Node): Standing {
  if (name.type === 'PrivateIdentifier') {
    return code.includes(`get #${name.name}`) ? 'global' : 'variable';
  }
  const variable = names.variables.get(name);
  const declaration = variable?.declarations[0]?.parent;
  if (!declaration || variable.references.some(({ isCertain }) => !isCertain)) return 'global';
  const { node, parent } = declaration;
  // These may not exist when the program runs.
  const isErased = 'declare' in parent.node && parent.node.declare;
  if (isErased || (node.type === 'TSEnumDeclaration' && node.const)) return 'global';
  if (node.type === 'ImportNamespaceSpecifier') return 'namespace';
  const isRequired =
    node.type === 'VariableDeclarator' &&
    node.id.type === 'Identifier' &&
    requires(node.init && unwrap(node.init));
  return isRequired ? 'required' : 'variable';
}

export function partsOf(site: Site, analysis: Analysis): Parts {
  const parts = new Parts((name) => standingOf(analysis, name));
  for (const subject of subjectsOf(site)) parts.visit(subject);
  return parts;
}
