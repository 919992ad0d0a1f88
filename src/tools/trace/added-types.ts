// Reads the names of the types that a call of `extend`, `register` or `define` adds, and of the
// members that `Object.assign` adds.
import type { CallExpression, Node } from 'oxc-parser';
import { FORMS, memberName } from '../../library/introspection';
import type { ScopeAnalysis } from '../parse/scope';
import {
  calledName,
  findInitialValue,
  isConstant,
  staticName,
  stringValue,
  unwrap,
} from '../parse/syntax';

/**
 * The keys of an object literal, which may be in a constant or be spread from one. A key that only
 * running the code could tell is left out.
 */
function knownKeys(expression: Node | null | undefined, scopes: ScopeAnalysis): string[] {
  const keys: string[] = [];
  // A set is iterated as it grows, and ends a cycle of constants.
  const sources = new Set(expression ? [unwrap(expression)] : []);
  for (const node of sources) {
    const variable = scopes.variables.get(node);
    if (variable && isConstant(variable)) sources.add(findInitialValue(node, scopes));
    for (const property of node.type === 'ObjectExpression' ? node.properties : []) {
      if (property.type === 'SpreadElement') sources.add(unwrap(property.argument));
      else keys.push(staticName(property.key, property.computed) ?? '');
    }
  }
  return keys.filter(Boolean);
}

const hasOnlyStaticKeys = (node: Node): boolean =>
  node.type === 'ObjectExpression' &&
  node.properties.every((each) => each.type === 'Property' && !each.computed);

/**
 * If this is `Object.assign(target, { … })` with no spread or computed key, returns the keys.
 * `Object.freeze(target)` also returns its target, and adds none.
 */
export function listAssignedMembers(
  call: Node,
  target: Node,
  scopes: ScopeAnalysis,
): string[] | undefined {
  if (call.type !== 'CallExpression' || call.callee.type !== 'MemberExpression') return undefined;
  const method = staticName(call.callee.object) === 'Object' && calledName(call);
  if (method !== 'assign' && method !== 'freeze') return undefined;
  const [first, ...sources] = call.arguments;
  const isKnown = first === target && sources.every(hasOnlyStaticKeys);
  return isKnown ? sources.flatMap((source) => knownKeys(source, scopes)) : undefined;
}

export const membersOfTypes = (types: string[]): string[] =>
  types.flatMap((type) => FORMS.map((form) => memberName(type, form)));

/** The members that `extend` or `register` is known to add for this object of types. */
export const addedMembers = (types: Node | undefined, scopes: ScopeAnalysis): string[] =>
  membersOfTypes(knownKeys(types, scopes));

export interface Registration {
  readonly names: string[];
  /** False if the call has a target of its own, which may or may not be the module. */
  readonly targetsModule: boolean;
  /** Whether the target is `{}`. */
  readonly targetsNewObject: boolean;
}

/** Reads a call of `define`, of `register`, or of one of the functions that register one form. */
export function readRegistration(
  method: string,
  { arguments: [first, second] }: CallExpression,
  scopes: ScopeAnalysis,
): Registration {
  const isDefine = method === 'define';
  const types = isDefine ? first : second;
  const name = stringValue(types);
  return {
    names: name === undefined ? knownKeys(types, scopes) : [name],
    targetsModule: isDefine || (first?.type === 'Literal' && first.raw === 'null'),
    targetsNewObject:
      !isDefine && first?.type === 'ObjectExpression' && first.properties.length === 0,
  };
}
