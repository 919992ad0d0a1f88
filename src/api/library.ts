// Assembles one copy of the module: its flavours (loose or strict, on or off) over one registry.
import { getClassname, getTypeof } from '../catalogue/entry';
import type { Members } from '../language/realm';
import { assertionOf, negationOf, oppositeOf, predicateOf, type Voice } from '../registry/forms';
import { byKind, kindOf, kindsOf } from './kinds';
import { Ledger } from '../registry/ledger';
import { inMode, noop, undefended } from '../modes/off';
import { putLazily } from '../language/properties';
import { createRegistrars } from '../registry/register';
import { builtInLedger, Registry, type Render } from '../registry/registry';
import { leavesOn } from '../modes/switch';
import { typeCreator, type Type } from '../registry/type';
import { createSpecApi } from '../spec';
import { predicateNames } from '../spec/parse';
import type { Host } from './host';
import { createParameterised } from './parameterised';

/** Found on `register`. The ES module entries use it to keep their named exports current. */
export const ON_REGISTER = 'assert-prime.onRegister';

const standardOnly =
  (render: (type: Type) => unknown): Render =>
  ({ type, form }) =>
    form === 'standard' && render(type);

const renderPredicate: Render = ({ name, type, form }) => {
  const predicate = predicateOf(type, form);
  predicateNames.set(predicate, name);
  return predicate;
};

export function createLibrary(host: Host, enabled: boolean, original?: Ledger): object {
  const { entries, raise, EnhancedAssertionError } = host;
  const createType = typeCreator(host.ownLoop);
  const ledger = original ? new Ledger(original) : builtInLedger(entries, createType);
  const { types } = ledger;
  const registry = new Registry(ledger, createType);
  const specs = createSpecApi(registry, raise, host.compile);
  const kindOfValue = (value: unknown): string => kindOf(entries, types, value);
  const parameterised = createParameterised(kindOfValue, raise);
  const flavours = new Set<object>();

  // These work whatever the switch says.
  const helpers: Members = {
    ...specs.helpers,
    EnhancedAssertionError,
    getTypeof,
    getClassname,
    kindOf: kindOfValue,
    kindsOf: (value: unknown): string[] => kindsOf(types, value),
    byKind: (value: unknown, handlers: unknown): unknown => byKind(types, value, handlers),
    _setExports: (ndebug?: unknown): object => createLibrary(host, leavesOn(ndebug), ledger),
  };

  const built = new Map<string, object>();
  function once(key: string, build: () => object): object {
    if (!built.has(key)) built.set(key, build());
    return built.get(key) as object;
  }

  const is = (): object =>
    once('is', () => {
      const not = registry.show({}, standardOnly(oppositeOf), parameterised.isNot);
      return registry.show({}, renderPredicate, { ...parameterised.is, shape: specs.isShape, not });
    });

  const not = (on: boolean): object =>
    once(`not ${on}`, () => {
      const render = standardOnly((type) => (on ? negationOf(type, raise) : noop));
      return registry.show({}, render, inMode(parameterised.not, on));
    });

  function buildFlavour(strict: boolean, on: boolean): object {
    const self = on ? host.callable(strict) : noop.bind(undefined);
    const voice: Voice = { raise, style: strict ? 'detailed' : 'brief' };
    const render: Render = ({ type, form }) => (on ? assertionOf(type, form, voice) : noop);
    const registrars = createRegistrars(registry, self, (target) => flavours.has(target), render);
    (registrars.register as Members)[Symbol.for(ON_REGISTER)] = registry.onChange.bind(registry);

    flavours.add(self);
    putLazily(self, 'strict', () => flavour(true, on));
    putLazily(self, 'always', () => flavour(strict, true));
    putLazily(self, 'is', is);
    putLazily(self, 'not', () => not(on));
    return registry.show(self, render, {
      ...host.members(strict, on),
      ...inMode({ ...parameterised.assert, shape: specs.shape }, on),
      ...helpers,
      ...registrars,
      defend: on ? specs.defend : undefended,
      enabled: on,
    });
  }

  const flavour = (strict: boolean, on: boolean): object =>
    once(`flavour ${strict} ${on}`, () => buildFlavour(strict, on));

  return flavour(!host.hasLooseFlavour, enabled);
}
