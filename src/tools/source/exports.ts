// Finds the exports of a file that come from this library, such as the result of `extend`.
// An export that is in any doubt is left out, and its importers then treat it as an unknown value.
import type { AssignmentExpression, Node, Program } from 'oxc-parser';
import { isOwnModule } from './options';
import { analyseScopes, type ScopeAnalysis } from './scope';
import { outermostWrapper, staticName, unwrap } from './syntax';
import {
  COMMONJS_EXPORT,
  trace,
  type Exports,
  type ModuleReader,
  type ModuleValue,
  type Tracer,
} from './trace';

/** An export's name, and the variable or expression that gives its value. */
type Export = [name: string | undefined, value: Node];

/** The names that a declaration binds, alone or by taking an object apart. */
function boundNames(pattern: Node): Node[] {
  if (pattern.type === 'Identifier') return [pattern];
  if (pattern.type !== 'ObjectPattern') return [];
  return pattern.properties.flatMap((each) =>
    each.type === 'Property' ? boundNames(each.value) : [],
  );
}

function moduleExports(statement: Node): Export[] {
  if (statement.type === 'ExportDefaultDeclaration') return [['default', statement.declaration]];
  if (statement.type === 'TSExportAssignment') return [[COMMONJS_EXPORT, statement.expression]];
  if (statement.type !== 'ExportNamedDeclaration' || statement.source) return [];
  const { declaration, specifiers } = statement;
  if (declaration?.type === 'VariableDeclaration') {
    return declaration.declarations
      .flatMap(({ id }) => boundNames(id))
      .map((id) => [staticName(id), id]);
  }
  return specifiers.map(({ exported, local }) => [staticName(exported), local]);
}

/** TypeScript's output starts with `exports.a = exports.b = void 0`. */
function isPlaceholder(value: Node): boolean {
  if (value.type === 'AssignmentExpression') return isPlaceholder(value.right);
  return value.type === 'UnaryExpression' && value.operator === 'void';
}

function commonJsExports({ effects, variables }: ScopeAnalysis): Export[] {
  const isGlobal = (node: Node, name: string): boolean =>
    node.type === 'Identifier' && node.name === name && !variables.has(node);
  const isModuleExports = (node: Node): boolean =>
    node.type === 'MemberExpression' &&
    isGlobal(node.object, 'module') &&
    staticName(node.property, node.computed) === 'exports';

  function readAssignment({ left, right }: AssignmentExpression): Export[] {
    if (isModuleExports(left)) return [[COMMONJS_EXPORT, right]];
    if (left.type !== 'MemberExpression' || isPlaceholder(right)) return [];
    const isExport = isGlobal(left.object, 'exports') || isModuleExports(left.object);
    return isExport ? [[staticName(left.property, left.computed), right]] : [];
  }

  const assigned = effects.flatMap(({ node }) =>
    node.type === 'AssignmentExpression' ? readAssignment(node) : [],
  );
  const replacement = assigned.find(([name]) => name === COMMONJS_EXPORT)?.[1];
  if (!replacement) return assigned;
  // Which of several assignments counts depends on the order in which they run.
  if (assigned.length > 1) return [];
  const object = unwrap(replacement);
  if (object.type !== 'ObjectExpression') return assigned;
  return object.properties.map((each) =>
    each.type === 'Property'
      ? [staticName(each.key, each.computed), each.value]
      : [undefined, each],
  );
}

function findKnownExports(
  program: Program,
  scopes: ScopeAnalysis,
  tracer: Tracer,
): Exports['known'] {
  const found = new Map<string, ModuleValue>();
  const all = [...program.body.flatMap(moduleExports), ...commonJsExports(scopes)];
  // An importer would not know of a member that this file has changed.
  if (tracer.hasChangedMembers) return found;

  const expressions = new Map(tracer.uses.map((use) => [outermostWrapper(use.path).node, use]));
  for (const [name, node] of all) {
    const variable = scopes.variables.get(node);
    const value = variable ? tracer.constants.get(variable) : expressions.get(node);
    if (name === undefined || !value || !isOwnModule(value.module)) continue;
    // The tools tell members apart by name, so a member is known only under its own name.
    if (value.role !== 'module' && (value.role === 'namespace' || value.name !== name)) continue;
    // An export with a computed name, or a spread, could have this name too.
    const rivals = all.filter(([other]) => other === name || other === undefined);
    if (rivals.length === 1) found.set(name, value);
  }
  return found;
}

function reexportsAlways(statement: Node, readModule: ModuleReader): boolean {
  const isNamed = statement.type === 'ExportNamedDeclaration';
  if (!(isNamed || statement.type === 'ExportAllDeclaration') || !statement.source) return false;
  if (isNamed && statement.specifiers.some(({ local }) => staticName(local) === 'always'))
    return true;
  return readModule(statement.source.value)?.usesAlways ?? false;
}

export function findExports(program: Program, readModule: ModuleReader): Exports {
  const scopes = analyseScopes(program);
  const tracer = trace(scopes, readModule);
  return {
    known: findKnownExports(program, scopes, tracer),
    usesAlways: tracer.usesAlways || program.body.some((each) => reexportsAlways(each, readModule)),
  };
}
