import { classic } from '../catalogue/classic';
import { isObject, isReference, type Members } from '../language/realm';
import { requireArgument } from '../failure/misuse';
import { Ledger } from './ledger';
import { FORMS, singleRegistrars, type Form } from './names';
import { put } from '../language/properties';
import type { Registry, Render } from './registry';
import { typeFromDefinition, type Type } from './type';

const ledgers = new WeakMap<object, Ledger>();

export const isRecord = (value: unknown): value is Members =>
  isObject(value) && !classic.array.check(value);

function addToTarget(target: object, types: Type[], forms: Form[], render: Render): void {
  const ledger = ledgers.get(target) ?? new Ledger();
  const members = ledger.plan(types, forms, (name) => name in target);
  try {
    for (const member of members) {
      requireArgument(put(target, member.name, render(member)), 'target', 'extensible');
    }
  } catch (error) {
    for (const { name } of members) Reflect.deleteProperty(target, name);
    throw error;
  }
  members.forEach((member) => ledger.record(member));
  ledgers.set(target, ledger);
}

/** `register` and its one-form variants, for one flavour of the module. */
export function createRegistrars(
  registry: Registry,
  self: object,
  isModule: (target: object) => boolean,
  render: Render,
): Members {
  function resolve(given: unknown): object {
    const target = given ?? self;
    requireArgument(isReference(target), 'target', 'an object or function');
    return target;
  }

  function add(target: object, definitions: [string, unknown][], forms: Form[]): object {
    const types = definitions.map(([name, definition]) =>
      typeFromDefinition(registry.createType, name, definition),
    );
    if (isModule(target)) registry.add(types, forms);
    else addToTarget(target, types, forms, render);
    return target;
  }

  const registrars: Members = {
    register(given: unknown, definitions: unknown, options: unknown = {}): object {
      const target = resolve(given);
      requireArgument(isObject(definitions), 'definitions', 'an object');
      requireArgument(isRecord(options), 'options', 'an object');
      const forms = FORMS.filter((form) => options[form] !== false);
      if (forms.length === 0) return target;
      requireArgument(isRecord(definitions), 'definitions', 'an object');
      return add(target, Object.entries(definitions), forms);
    },
  };
  for (const [registrar, form] of singleRegistrars) {
    registrars[registrar] = (given: unknown, name: unknown, definition: unknown): object => {
      const target = resolve(given);
      requireArgument(typeof name === 'string', 'name', 'a string');
      return add(target, [[name, definition]], [form]);
    };
  }
  return registrars;
}
