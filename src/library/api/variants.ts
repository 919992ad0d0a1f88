// Builds the objects that a program calls. A variant is the complete API of one instance in one mode:
// `assert`, `assert.strict`, `assert.always` and the result of `assert.observe()` are variants.
import { requireArgument } from '../failure/arguments';
import { createRaise, throwError } from '../failure/error';
import { defineLazy } from '../language/properties';
import { isFunction, type AnyRecord } from '../language/values';
import { identity, noop, noopsUnless } from '../modes/no-ops';
import {
  createNegatedAssertion,
  createNegatedPredicate,
  createPredicate,
  predicateNames,
} from '../registry/forms';
import { ON_REGISTER } from '../registry/names';
import { createOverlay } from '../registry/overlay';
import { createRegistrars } from '../registry/register';
import type { MethodFactory } from '../registry/registry';
import type { Type } from '../registry/type';
import { createAssertionFactory, type Mode } from './context';
import type { Instance } from './instance';
import { createMust, createUnreachable } from './parameterised';

/** `not` and `is.not` have each type in its standard form only: there is no `not.optionalString`. */
const standardFormOnly =
  (createMethod: (type: Type) => unknown): MethodFactory =>
  ({ type, form }) =>
    form === 'standard' && createMethod(type);

const createNamedPredicate: MethodFactory = ({ name, type, form }) => {
  const predicate = createPredicate(type, form);
  predicateNames.set(predicate, name);
  return predicate;
};

/**
 * Returns the function that gives the instance's variant for a mode. `createExtraMembers` supplies
 * the members that make new instances.
 */
export function createVariants(
  { context, host, registry, specs, parameterised, helpers }: Instance,
  createExtraMembers: (mode: Mode) => AnyRecord,
): (mode: Mode) => object {
  const variants = new WeakSet<object>();
  const cache = new Map<string, object>();

  function cached(key: string, create: () => object): object {
    if (!cache.has(key)) cache.set(key, create());
    return cache.get(key) as object;
  }

  function createIs(): object {
    const not = registry.install(
      {},
      standardFormOnly(createNegatedPredicate),
      parameterised.predicates(false),
    );
    const otherMembers = { ...parameterised.predicates(true), shape: specs.isShape, not };
    return registry.install({}, createNamedPredicate, otherMembers);
  }

  /** What `assert.not` is made of: a factory for the types' methods, and its other members. */
  function createNotParts(mode: Mode): [MethodFactory, AnyRecord] {
    const raise = createRaise(context, mode.report);
    return [
      standardFormOnly((type) => (mode.enabled ? createNegatedAssertion(type, raise) : noop)),
      noopsUnless(parameterised.assertions(false, raise), mode.enabled),
    ];
  }

  /** The members of a variant, except for the types' methods and the nested objects such as `is`. */
  function createMembers(variant: object, mode: Mode): AnyRecord {
    const { strict, enabled, report } = mode;
    const raise = createRaise(context, mode.report);
    const isReporting = enabled && report !== throwError;
    const wrap = isReporting ? host.reportFailures.bind(undefined, report) : undefined;
    const { shape, defend } = specs.createAssertions(raise);
    const unreachable = createUnreachable(context, mode);
    const registrars = createRegistrars(
      registry,
      specs.typeFromDefinition,
      variant,
      (target) => variants.has(target),
      createAssertionFactory(context, mode),
    );
    (registrars.register as AnyRecord)[Symbol.for(ON_REGISTER)] = registry.onChange.bind(registry);
    variants.add(variant);
    return {
      ...host.createMembers(strict, enabled, wrap),
      ...noopsUnless({ ...parameterised.assertions(true, raise), unreachable, shape }, enabled),
      ...helpers,
      ...createExtraMembers(mode),
      ...registrars,
      defend: enabled ? defend : identity,
      must: createMust(context, mode),
      enabled,
      observe(handler: unknown): object {
        requireArgument(isFunction(handler), 'handler', 'a function');
        return createObserver({ strict, enabled, report: (error) => void handler(error) });
      },
    };
  }

  /** A new function that acts as `assert(value, message)`, and will hold the variant's members. */
  function createAssertFunction({ strict, enabled, report }: Mode): object {
    if (!enabled) return noop.bind(undefined);
    const assert = host.createAssertFunction(strict);
    if (report === throwError) return assert;
    return host.reportFailures(report, 'ok', assert).bind(undefined);
  }

  /** A variant that throws or warns. Each member is a real property, so that V8 can inline it. */
  function getCachedVariant(mode: Mode): object {
    // `not` is the same for the strict and the loose variant.
    const notKey = `${mode.enabled} ${mode.report === throwError}`;
    return cached(`${mode.strict} ${notKey}`, () => {
      const variant = createAssertFunction(mode);
      defineLazy(variant, 'strict', () => getCachedVariant({ ...mode, strict: true }));
      defineLazy(variant, 'always', () =>
        getCachedVariant({ ...mode, enabled: true, report: throwError }),
      );
      defineLazy(variant, 'is', () => cached('is', createIs));
      defineLazy(variant, 'not', () =>
        cached(notKey, () => registry.install({}, ...createNotParts(mode))),
      );
      const isImported =
        mode.enabled === context.settings.enabled && mode.report === context.report;
      const namedExports = isImported
        ? context.exportCache[mode.strict ? 'strict' : 'loose']
        : new Map<string, never>();
      const createAssertion = createAssertionFactory(context, mode);
      return registry.install(
        variant,
        (member) =>
          (!member.type.custom && namedExports.get(member.name)) || createAssertion(member),
        { ...createMembers(variant, mode), ...Object.fromEntries(namedExports) },
      );
    });
  }

  /**
   * A variant that passes failures to the program's handler. A program may make one for each
   * request, so its methods are made on first use, and nothing here keeps it alive.
   */
  function createObserver(mode: Mode): object {
    const base = getCachedVariant({ ...mode, report: throwError }) as AnyRecord;
    const members: AnyRecord = {};
    // This avoids a tail call: JavaScriptCore would drop the frame at which the stack is cut.
    const apply = (_target: object, _this: unknown, args: unknown[]): void => void call(...args);
    const call = host.reportFailures(mode.report, 'ok', base, apply);
    const observer = createOverlay(
      registry.table,
      base,
      createAssertionFactory(context, mode),
      members,
      apply,
    );
    defineLazy(members, 'strict', () =>
      mode.strict ? observer : createObserver({ ...mode, strict: true }),
    );
    defineLazy(members, 'always', () =>
      mode.enabled ? observer : createObserver({ ...mode, enabled: true }),
    );
    defineLazy(members, 'not', () =>
      createOverlay(registry.table, base.not as AnyRecord, ...createNotParts(mode)),
    );
    Object.assign(members, createMembers(observer, mode));
    return observer;
  }

  return (mode) =>
    mode.report === throwError || mode.report === context.report
      ? getCachedVariant(mode)
      : createObserver(mode);
}
