// Builds the objects that a program calls. A variant is the complete API of one instance in one mode:
// `assert`, `assert.strict`, `assert.always` and the result of `assert.observe()` are variants.
import { requireArgument } from '../failure/arguments';
import { createRaise, throwError } from '../failure/error';
import { defineLazy } from '../language/properties';
import { isFunction, type AnyRecord } from '../language/values';
import { mapAssertions } from '../modes/map-assertions';
import { applyOffSwitchToAll, applyOffSwitchToForm } from '../modes/off-switch';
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
import type { Instance } from './instance';
import { applyMode, createAssertionFactory, needsWrapper, type Mode } from './mode';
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
      standardFormOnly((type) => applyOffSwitchToForm(mode, createNegatedAssertion(type, raise))),
      applyOffSwitchToAll(mode, parameterised.assertions(false, raise)),
    ];
  }

  /** The members of a variant, except for the types' methods and the nested objects such as `is`. */
  function createMembers(variant: object, mode: Mode): AnyRecord {
    const { strict, enabled, report } = mode;
    const raise = createRaise(context, mode.report);
    const hostMembers = host.getMembers(strict);
    const assertions = {
      ...(needsWrapper(mode)
        ? mapAssertions(hostMembers, host.reportFailures.bind(undefined, report))
        : hostMembers),
      ...parameterised.assertions(true, raise),
      ...specs.createAssertions(raise),
      unreachable: createUnreachable(raise),
      must: createMust(raise),
    };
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
      ...applyOffSwitchToAll(mode, assertions),
      ...helpers,
      ...createExtraMembers(mode),
      ...registrars,
      enabled,
      observe(handler: unknown): object {
        requireArgument(isFunction(handler), 'handler', 'a function');
        return createObserver({ strict, enabled, report: (error) => void handler(error) });
      },
    };
  }

  /** A new function that acts as `assert(value, message)`, and will hold the variant's members. */
  function createAssertFunction(mode: Mode): object {
    const assert = host.createAssertFunction(mode.strict);
    const inMode = applyMode(mode, host.reportFailures, 'ok', assert) as () => void;
    return inMode === assert ? assert : inMode.bind(undefined);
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
