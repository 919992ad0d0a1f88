// `register` and its relatives, which add a program's types to the module or to another object.
import * as catalogue from '../catalogue';
import { isObject, isReference, type AnyRecord } from '../language/values';
import { requireArgument } from '../failure/arguments';
import { TypeTable } from './type-table';
import { noop } from '../modes/no-ops';
import { knownAssertions } from './forms';
import {
  FORMS,
  OVERRIDABLE_MEMBERS,
  singleFormRegistrars,
  type Form,
  type SingleFormRegistrar,
} from './names';
import { defineValue } from '../language/properties';
import type { Untyped } from './public-members';
import type { Registry, MethodFactory } from './registry';
import type { Type } from './type';

const tablesByTarget = new WeakMap<object, TypeTable>();

export const isRecord = (value: unknown): value is AnyRecord =>
  isObject(value) && !catalogue.array.check(value);

/** Whether the options of a registration ask to replace. */
export function readReplaceOption(options: unknown): boolean {
  // A last argument that is not an object is ignored. Programs written before there were options, for
  // commit 1d35718 of version 0.1.0, may pass one, as in `tables.forEach(assert.define)`.
  const replace = (isObject(options) && options.replace) ?? false;
  requireArgument(typeof replace === 'boolean', 'options.replace', 'a boolean');
  return replace;
}

/** A target may be a copy of `assert`, or inherit from it. Our members give way there too. */
function isTaken(target: object, name: string): boolean {
  if (!OVERRIDABLE_MEMBERS.includes(name)) return name in target;
  const member = (target as AnyRecord)[name];
  return name in target && member !== noop && !knownAssertions.has(member as object);
}

/** Adds the types to an object of the program's own. If one cannot be added, it undoes the others. */
function addToTarget(
  target: object,
  types: Type[],
  forms: Form[],
  replace: boolean,
  createMethod: MethodFactory,
): void {
  const table = tablesByTarget.get(target) ?? new TypeTable();
  const members = table.plan(types, forms, (name) => isTaken(target, name), replace);
  const before = members.map(({ name }) => Object.getOwnPropertyDescriptor(target, name));
  try {
    for (const member of members) {
      requireArgument(
        defineValue(target, member.name, createMethod(member)),
        'target',
        'extensible',
      );
    }
  } catch (error) {
    members.forEach(({ name }, index) => {
      const descriptor = before[index];
      if (descriptor) Reflect.defineProperty(target, name, descriptor);
      else Reflect.deleteProperty(target, name);
    });
    throw error;
  }
  members.forEach((member) => table.add(member));
  tablesByTarget.set(target, table);
}

/** Creates `register`, and the functions that register one form, for one `assert`. */
export function createRegistrars(
  registry: Registry,
  typeFromDefinition: (name: string, definition: unknown) => Type,
  self: object,
  isModule: (target: object) => boolean,
  createMethod: MethodFactory,
): Untyped<'register' | SingleFormRegistrar> {
  function resolveTarget(given: unknown): object {
    const target = given ?? self;
    requireArgument(isReference(target), 'target', 'an object or function');
    return target;
  }

  function add(
    target: object,
    definitions: [string, unknown][],
    forms: Form[],
    options: unknown,
  ): object {
    const replace = readReplaceOption(options);
    const types = definitions.map(([name, definition]) => typeFromDefinition(name, definition));
    if (isModule(target)) registry.add(types, forms, replace);
    else addToTarget(target, types, forms, replace, createMethod);
    return target;
  }

  const createRegistrar =
    (form: Form) =>
    (given: unknown, name: unknown, definition: unknown, options: unknown): object => {
      const target = resolveTarget(given);
      requireArgument(typeof name === 'string', 'name', 'a string');
      return add(target, [[name, definition]], [form], options);
    };
  const singleForm = singleFormRegistrars.map(([name, form]) => [name, createRegistrar(form)]);

  return {
    register(given: unknown, definitions: unknown, options: unknown = {}): object {
      const target = resolveTarget(given);
      requireArgument(isObject(definitions), 'definitions', 'an object');
      requireArgument(isRecord(options), 'options', 'an object');
      const forms = FORMS.filter((form) => options[form] !== false);
      // With every form turned off, even an array is accepted as the definitions, and is ignored.
      if (forms.length === 0) return target;
      requireArgument(isRecord(definitions), 'definitions', 'an object');
      return add(target, Object.entries(definitions), forms, options);
    },
    ...(Object.fromEntries(singleForm) as Record<SingleFormRegistrar, unknown>),
  };
}
