// Assembles one copy of the module: its flavours (loose or strict; on, off or reporting) over one registry.
import { getClassname, getTypeof } from '../catalogue/built-in-type';
import { throwError } from '../failure/error';
import { requireArgument } from '../failure/arguments';
import { defineLazy } from '../language/properties';
import { isFunction, type AnyRecord } from '../language/realm';
import { reportFailures } from '../modes/observe';
import { noopsUnless, noop, identity } from '../modes/no-ops';
import { isEnabledBy } from '../modes/settings';
import { createNegatedAssertion, createNegatedPredicate, createPredicate } from '../registry/forms';
import { TypeTable } from '../registry/type-table';
import { ON_REGISTER } from '../registry/names';
import { createRegistrars } from '../registry/register';
import { createBuiltInTable, Registry, type MethodFactory } from '../registry/registry';
import { createTypeFactory, type Type } from '../registry/type';
import { createSpecApi } from '../spec';
import { predicateNames } from '../spec/parse';
import {
  createContext,
  defaultMode,
  createModeRaise,
  createAssertionFactory,
  type Context,
  type Mode,
} from './context';
import type { Host } from './host';
import { byKind, createKindOf, kindsOf } from './kinds';
import { createParameterised, createMust, createUnreachable } from './parameterised';

const standardOnly =
  (render: (type: Type) => unknown): MethodFactory =>
  ({ type, form }) =>
    form === 'standard' && render(type);

const renderPredicate: MethodFactory = ({ name, type, form }) => {
  const predicate = createPredicate(type, form);
  predicateNames.set(predicate, name);
  return predicate;
};

export function createLibrary(copy: Context, host: Host, original?: TypeTable): object {
  const { settings, EnhancedAssertionError } = copy;
  const { builtInTypes: entries } = host;
  const createType = createTypeFactory(host.createArrayScan);
  const ledger = original ? new TypeTable(original) : createBuiltInTable(entries, createType);
  const { types } = ledger;
  const registry = new Registry(ledger, createType);
  const specs = createSpecApi(registry, settings.reveal && copy.format, host.compile);
  const kindOfValue = createKindOf(host, types);
  const parameterised = createParameterised(kindOfValue);
  const modules = new WeakSet<object>();

  // These work whatever the mode.
  const helpers: AnyRecord = {
    ...specs.helpers,
    EnhancedAssertionError,
    getTypeof,
    getClassname,
    kindOf: kindOfValue,
    kindsOf: (value: unknown): string[] => kindsOf(types, value),
    byKind: (value: unknown, handlers: unknown): unknown => byKind(types, value, handlers),
    _setExports: (ndebug?: unknown): object =>
      createLibrary(
        createContext(copy, { ...settings, enabled: isEnabledBy(ndebug) }),
        host,
        ledger,
      ),
  };

  const built = new Map<string, object>();
  function once(key: string, build: () => object): object {
    if (!built.has(key)) built.set(key, build());
    return built.get(key) as object;
  }

  const is = (): object =>
    once('is', () => {
      const not = registry.install(
        {},
        standardOnly(createNegatedPredicate),
        parameterised.predicates(false),
      );
      const fixed = { ...parameterised.predicates(true), shape: specs.isShape, not };
      return registry.install({}, renderPredicate, fixed);
    });

  /** How to show the types on `not`, and its other members. */
  function negationsOf(flavour: Mode): [MethodFactory, AnyRecord] {
    const raise = createModeRaise(copy, flavour);
    return [
      standardOnly((type) => (flavour.enabled ? createNegatedAssertion(type, raise) : noop)),
      noopsUnless(parameterised.assertions(false, raise), flavour.enabled),
    ];
  }

  /** The members of a flavour that are neither types nor other flavours. */
  function membersOf(self: object, flavour: Mode): AnyRecord {
    const { strict, enabled: on, report } = flavour;
    const raise = createModeRaise(copy, flavour);
    const wrap =
      on && report !== throwError ? reportFailures.bind(undefined, copy, report) : undefined;
    const { shape, defend } = specs.assertions(raise);
    const unreachable = createUnreachable(copy, flavour);
    const registrars = createRegistrars(
      registry,
      self,
      (target) => modules.has(target),
      createAssertionFactory(copy, flavour),
    );
    (registrars.register as AnyRecord)[Symbol.for(ON_REGISTER)] = registry.onChange.bind(registry);
    modules.add(self);
    return {
      ...host.createMembers(strict, on, wrap),
      ...noopsUnless({ ...parameterised.assertions(true, raise), unreachable, shape }, on),
      ...helpers,
      ...registrars,
      defend: on ? defend : identity,
      must: createMust(copy, flavour),
      enabled: on,
      observe(handler: unknown): object {
        requireArgument(isFunction(handler), 'handler', 'a function');
        return observed({ strict, enabled: on, report: (error) => void handler(error) });
      },
    };
  }

  function callableOf({ strict, enabled: on, report }: Mode): object {
    if (!on) return noop.bind(undefined);
    const callable = host.createAssertFunction(strict);
    return report === throwError
      ? callable
      : reportFailures(copy, report, 'ok', callable).bind(undefined);
  }

  /** One of the few flavours that a program imports. It holds each of its members, for speed. */
  function lasting(flavour: Mode): object {
    const mode = `${flavour.enabled} ${flavour.report === throwError}`;
    return once(`${flavour.strict} ${mode}`, () => {
      const self = callableOf(flavour);
      defineLazy(self, 'strict', () => lasting({ ...flavour, strict: true }));
      defineLazy(self, 'always', () => lasting({ ...flavour, enabled: true, report: throwError }));
      defineLazy(self, 'is', is);
      defineLazy(self, 'not', () =>
        once(mode, () => registry.install({}, ...negationsOf(flavour))),
      );
      const isImported = flavour.enabled === settings.enabled && flavour.report === copy.report;
      const early = isImported
        ? copy.exportCache[flavour.strict ? 1 : 0]
        : new Map<string, never>();
      const render = createAssertionFactory(copy, flavour);
      return registry.install(
        self,
        (member) => (!member.type.source && early.get(member.name)) || render(member),
        { ...membersOf(self, flavour), ...Object.fromEntries(early) },
      );
    });
  }

  /** A program may make one for each request, so it is cheap, and nothing here keeps it alive. */
  function observed(flavour: Mode): object {
    const base = lasting({ ...flavour, report: throwError }) as AnyRecord;
    const members: AnyRecord = {};
    // No tail call: JavaScriptCore would drop this frame, at which the stack is cut.
    const apply = (_target: object, _this: unknown, args: unknown[]): void => void call(...args);
    const call = reportFailures(copy, flavour.report, 'ok', base, apply);
    const self = registry.overlay(base, createAssertionFactory(copy, flavour), members, apply);
    defineLazy(members, 'strict', () =>
      flavour.strict ? self : observed({ ...flavour, strict: true }),
    );
    defineLazy(members, 'always', () =>
      flavour.enabled ? self : observed({ ...flavour, enabled: true }),
    );
    defineLazy(members, 'not', () =>
      registry.overlay(base.not as AnyRecord, ...negationsOf(flavour)),
    );
    Object.assign(members, membersOf(self, flavour));
    return self;
  }

  registry.onChange(() => copy.exportUpdaters.forEach((follow) => follow()));
  return (copy.api = lasting(defaultMode(copy, !host.hasLooseMode)) as AnyRecord);
}
