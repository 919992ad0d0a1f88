// Assembles one copy of the module: its flavours (loose or strict; on, off or reporting) over one registry.
import { getClassname, getTypeof } from '../catalogue/built-in-type';
import { throwIt } from '../failure/error';
import { requireArgument } from '../failure/arguments';
import { putLazily } from '../language/properties';
import { isFunction, type Members } from '../language/realm';
import { watch } from '../modes/observe';
import { inMode, noop, unchanged } from '../modes/no-ops';
import { leavesOn } from '../modes/settings';
import { negationOf, oppositeOf, predicateOf } from '../registry/forms';
import { Ledger } from '../registry/type-table';
import { ON_REGISTER } from '../registry/names';
import { createRegistrars } from '../registry/register';
import { builtInLedger, Registry, type Render } from '../registry/registry';
import { typeCreator, type Type } from '../registry/type';
import { createSpecApi } from '../spec';
import { predicateNames } from '../spec/parse';
import { copyOf, flavourOf, raiseOf, renderOf, type Copy, type Flavour } from './context';
import type { Host } from './host';
import { byKind, kindFinder, kindsOf } from './kinds';
import { createParameterised, mustOf, unreachableOf } from './parameterised';

const standardOnly =
  (render: (type: Type) => unknown): Render =>
  ({ type, form }) =>
    form === 'standard' && render(type);

const renderPredicate: Render = ({ name, type, form }) => {
  const predicate = predicateOf(type, form);
  predicateNames.set(predicate, name);
  return predicate;
};

export function createLibrary(copy: Copy, host: Host, original?: Ledger): object {
  const { settings, EnhancedAssertionError } = copy;
  const { entries } = host;
  const createType = typeCreator(host.ownLoop);
  const ledger = original ? new Ledger(original) : builtInLedger(entries, createType);
  const { types } = ledger;
  const registry = new Registry(ledger, createType);
  const specs = createSpecApi(registry, settings.reveal && copy.show, host.compile);
  const kindOfValue = kindFinder(host, types);
  const parameterised = createParameterised(kindOfValue);
  const modules = new WeakSet<object>();

  // These work whatever the mode.
  const helpers: Members = {
    ...specs.helpers,
    EnhancedAssertionError,
    getTypeof,
    getClassname,
    kindOf: kindOfValue,
    kindsOf: (value: unknown): string[] => kindsOf(types, value),
    byKind: (value: unknown, handlers: unknown): unknown => byKind(types, value, handlers),
    _setExports: (ndebug?: unknown): object =>
      createLibrary(copyOf(copy, { ...settings, enabled: leavesOn(ndebug) }), host, ledger),
  };

  const built = new Map<string, object>();
  function once(key: string, build: () => object): object {
    if (!built.has(key)) built.set(key, build());
    return built.get(key) as object;
  }

  const is = (): object =>
    once('is', () => {
      const not = registry.show({}, standardOnly(oppositeOf), parameterised.predicates(false));
      const fixed = { ...parameterised.predicates(true), shape: specs.isShape, not };
      return registry.show({}, renderPredicate, fixed);
    });

  /** How to show the types on `not`, and its other members. */
  function negationsOf(flavour: Flavour): [Render, Members] {
    const raise = raiseOf(copy, flavour);
    return [
      standardOnly((type) => (flavour.on ? negationOf(type, raise) : noop)),
      inMode(parameterised.assertions(false, raise), flavour.on),
    ];
  }

  /** The members of a flavour that are neither types nor other flavours. */
  function membersOf(self: object, flavour: Flavour): Members {
    const { strict, on, report } = flavour;
    const raise = raiseOf(copy, flavour);
    const wrap = on && report !== throwIt ? watch.bind(undefined, copy, report) : undefined;
    const { shape, defend } = specs.assertions(raise);
    const unreachable = unreachableOf(copy, flavour);
    const registrars = createRegistrars(
      registry,
      self,
      (target) => modules.has(target),
      renderOf(copy, flavour),
    );
    (registrars.register as Members)[Symbol.for(ON_REGISTER)] = registry.onChange.bind(registry);
    modules.add(self);
    return {
      ...host.members(strict, on, wrap),
      ...inMode({ ...parameterised.assertions(true, raise), unreachable, shape }, on),
      ...helpers,
      ...registrars,
      defend: on ? defend : unchanged,
      must: mustOf(copy, flavour),
      enabled: on,
      observe(handler: unknown): object {
        requireArgument(isFunction(handler), 'handler', 'a function');
        return observed({ strict, on, report: (error) => void handler(error) });
      },
    };
  }

  function callableOf({ strict, on, report }: Flavour): object {
    if (!on) return noop.bind(undefined);
    const callable = host.callable(strict);
    return report === throwIt ? callable : watch(copy, report, 'ok', callable).bind(undefined);
  }

  /** One of the few flavours that a program imports. It holds each of its members, for speed. */
  function lasting(flavour: Flavour): object {
    const mode = `${flavour.on} ${flavour.report === throwIt}`;
    return once(`${flavour.strict} ${mode}`, () => {
      const self = callableOf(flavour);
      putLazily(self, 'strict', () => lasting({ ...flavour, strict: true }));
      putLazily(self, 'always', () => lasting({ ...flavour, on: true, report: throwIt }));
      putLazily(self, 'is', is);
      putLazily(self, 'not', () => once(mode, () => registry.show({}, ...negationsOf(flavour))));
      const isImported = flavour.on === settings.enabled && flavour.report === copy.report;
      const early = isImported ? copy.early[flavour.strict ? 1 : 0] : new Map<string, never>();
      const render = renderOf(copy, flavour);
      return registry.show(
        self,
        (member) => (!member.type.source && early.get(member.name)) || render(member),
        { ...membersOf(self, flavour), ...Object.fromEntries(early) },
      );
    });
  }

  /** A program may make one for each request, so it is cheap, and nothing here keeps it alive. */
  function observed(flavour: Flavour): object {
    const base = lasting({ ...flavour, report: throwIt }) as Members;
    const members: Members = {};
    // No tail call: JavaScriptCore would drop this frame, at which the stack is cut.
    const apply = (_target: object, _this: unknown, args: unknown[]): void => void call(...args);
    const call = watch(copy, flavour.report, 'ok', base, apply);
    const self = registry.overlay(base, renderOf(copy, flavour), members, apply);
    putLazily(members, 'strict', () =>
      flavour.strict ? self : observed({ ...flavour, strict: true }),
    );
    putLazily(members, 'always', () => (flavour.on ? self : observed({ ...flavour, on: true })));
    putLazily(members, 'not', () => registry.overlay(base.not as Members, ...negationsOf(flavour)));
    Object.assign(members, membersOf(self, flavour));
    return self;
  }

  registry.onChange(() => copy.followers.forEach((follow) => follow()));
  return (copy.whole = lasting(flavourOf(copy, !host.hasLooseFlavour)) as Members);
}
