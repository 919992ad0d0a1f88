// Makes a type from a program's `{ check }` definition, for `register` and `extend`.
import { getTypeof } from '../catalogue/built-in-type';
import * as catalogue from '../catalogue';
import { quote, requireArgument } from '../failure/arguments';
import { readFunctionCode, usesThis } from '../language/function-code';
import type { Constructor } from '../language/realm';
import { isFunction, isObject, type AnyRecord, type Check } from '../language/values';
import type { Type } from '../registry/type';
import { findInnerFailure } from './interpreter';
import { invalidCheckReason, isConstructor } from './invalid-checks';
import { SPEC_MARKER, type SpecNode } from './node';
import { Parser } from './parse';
import { createPredicateNode } from './predicate';
import type { Scope } from './scope';

/**
 * Lists what decides the verdicts of a definition. A check that uses `this` also depends on the fields
 * of a plain object, or on an instance of a class, whose fields may be private.
 */
function listSources(definition: AnyRecord): unknown[] {
  const { check } = definition;
  if (!usesThis(readFunctionCode(check))) return [check];
  return [
    check,
    ...(catalogue.plainObject.check(definition) ? Object.entries(definition).flat() : [definition]),
  ];
}

/**
 * Says why a combinator or a class cannot be a check: it would pass nearly every value. `Number` is
 * allowed, because programs use it as a test for a number other than 0.
 */
function combinatorOrClassReason(check: Constructor): string | undefined {
  if (SPEC_MARKER in check) return 'must not be a combinator';
  return check !== Number && isConstructor(check) ? 'must not be a class' : undefined;
}

export function typeFromDefinition(scope: Scope, name: string, definition: unknown): Type {
  requireArgument(isObject(definition), 'definition', `an object, for ${quote(name)}`);
  const { check } = definition;
  const operator = definition.operator ?? '===';
  const actual = definition.actual ?? getTypeof;
  // Zod's schemas have a `check` method, which does something else.
  if ('_zod' in definition)
    throw new TypeError(`${quote(name)} is a schema; add it with define().`);
  const reason = invalidCheckReason(check) ?? combinatorOrClassReason(check as Constructor);
  if (reason) throw new TypeError(`The "check" of ${quote(name)} ${reason}.`);
  requireArgument(typeof operator === 'string', 'operator', `a string, for ${quote(name)}`);
  requireArgument(isFunction(actual), 'actual', `a function, for ${quote(name)}`);

  const parser = new Parser(scope);
  let returnsSpecs = false;
  const node = createPredicateNode((check as Check).bind(definition), name, (spec): SpecNode => {
    returnsSpecs = true;
    return parser.parseResult(spec);
  });
  return scope.registry.createType(
    name,
    { check: node.test as Check, operator, actual },
    {
      sources: listSources(definition),
      node,
      // Only a returned spec can say which part of the value failed, so no other check is run again.
      findInnerFailure: (value) => (returnsSpecs ? findInnerFailure(node, value) : undefined),
    },
  );
}
