// Turns specs into named types, which may refer to themselves and to each other.
import { requireArgument } from '../failure/arguments';
import { printPath } from '../failure/path';
import { areSameLists, type AnyRecord } from '../language/values';
import { FORMS } from '../registry/names';
import { isRecord, readReplaceOption } from '../registry/register';
import { ALL_PASS, NOT_AN_ARRAY, Scanner, scanSafely, type Scan } from '../registry/scan';
import type { Type } from '../registry/type';
import { createArrayNode } from './combinators/collections';
import { isSchema } from './combinators/schema';
import { createSharedCheck, findInnerFailure } from './interpreter';
import {
  DEFINED_TYPE,
  isCostly,
  isTypeReference,
  FORWARD_REFERENCE,
  LAZY,
  reachableNodes,
  SpecNode,
} from './node';
import { Parser } from './parse';
import type { Scope } from './scope';
import { areFromMap, refuseSpecAsOptions } from './surplus';

/** Whether a type refers to itself without going inside the value, as in `{ a: 'a|string' }`. */
const isDefinedAsItself = (reference: SpecNode): boolean =>
  reachableNodes(reference.part, (node) => !node.nodeType.getItemPath).has(reference);

/**
 * Whether two nodes were parsed from equal specs. Two references to one name are the same type, and
 * so are two lazy specs with one function.
 */
const isSameNode = (a: SpecNode, b: SpecNode): boolean =>
  a === b ||
  (a.expected === b.expected &&
    ((isTypeReference(a) && isTypeReference(b)) ||
      (a.nodeType === b.nodeType &&
        areSameLists(a.parameters, b.parameters) &&
        (a.nodeType === LAZY || areSameLists(a.parts, b.parts, isSameNode)))));

/**
 * Scans an array in one check, so that an object which its elements share is checked only once. With a
 * check for each element, the children of one parent would take quadratic time.
 */
function createSharedScan({ createCheck }: Scope, element: SpecNode): Scan {
  const scan: Scan = (list) => scanSafely(list, createSharedCheck(element));
  const passes = createCheck(createArrayNode(element), (list) => scan(list) === ALL_PASS);
  return (list) => {
    if (passes(list)) return ALL_PASS;
    // The rejection stands, even if a predicate with state passes every element this time.
    const index = scan(list);
    return index === ALL_PASS ? NOT_AN_ARRAY : index;
  };
}

/** Registers specs as types, all or none. `root` is what an error calls the object of specs. */
export function defineTypes(
  scope: Scope,
  specs: AnyRecord,
  { replace, root }: { replace: boolean; root: string },
): void {
  const { registry, createCheck } = scope;

  // Each name gets a node before any spec is parsed, so that the specs can refer to it.
  const forwardReferences = new Map(
    Object.keys(specs).map((name) => [name, new SpecNode(FORWARD_REFERENCE, name, undefined, [])]),
  );
  const parser = new Parser({ ...scope, forwardReferences, parsedStrings: new Map() }, root);
  forwardReferences.forEach((reference, name) =>
    reference.parts.push(parser.parse(specs[name], name)),
  );
  forwardReferences.forEach((reference, name) => {
    if (isDefinedAsItself(reference)) {
      throw new TypeError(`Bad spec at ${printPath(root, [name])}: it is defined as itself.`);
    }
  });

  function toType([name, { part: body }]: [string, SpecNode]): Type {
    const earlier = registry.table.types.get(name);
    const earlierBody = (earlier?.custom?.node as SpecNode | undefined)?.parts[0];
    // Defining a name again with an equal spec is allowed, and changes nothing.
    if (!replace && earlierBody && isSameNode(earlierBody, body)) return earlier as Type;
    const node = new SpecNode(DEFINED_TYPE, name, undefined, [body]);
    const type = registry.createType(
      name,
      { check: createCheck(body) },
      { sources: [node], node, findInnerFailure: (value) => findInnerFailure(body, value) },
    );
    if (![...reachableNodes(body, (each) => !isCostly(each))].some(isCostly)) return type;
    return { ...type, scanner: new Scanner(type.check, () => createSharedScan(scope, body)) };
  }
  registry.add(Array.from(forwardReferences, toType), FORMS, replace);
}

/** `assert.define`, which takes `(name, spec, options)` or `(specs, options)`. */
export function define(scope: Scope, nameOrSpecs: unknown, spec: unknown, options: unknown): void {
  const specs = typeof nameOrSpecs === 'string' ? { [nameOrSpecs]: spec } : nameOrSpecs;
  requireArgument(isRecord(specs) && !isSchema(specs), 'name', 'a string, or an object of specs');
  const isCallback = areFromMap([specs, spec, options]);
  const rest = specs !== nameOrSpecs ? [options] : isCallback ? [] : [spec, options];
  rest.forEach((argument) => refuseSpecAsOptions(scope, 'define', argument));
  const replace = readReplaceOption(rest[0]);
  defineTypes(scope, specs, { replace, root: 'definitions' });
}
