// Creates the `assert` of a mode that throws or warns: the default export, `strict` or `always`. Each
// member is a real property, so that V8 can inline it.
import { throwError } from '../failure/error';
import { defineLazy } from '../language/properties';
import { createIs } from './is';
import { createMembers, createNotParts } from './members';
import { applyMode, createAssertionFactory, toModeKey, type Mode } from './mode';
import type { Module } from './module';

/** Creates the function `assert(value, message)`. It must be a new one, because it will get members. */
function createAssertFunction({ host }: Module, mode: Mode): object {
  const assert = host.createAssertFunction(mode.strict);
  const inMode = applyMode(mode, host.reportFailures, 'ok', assert) as () => void;
  return inMode === assert ? assert : inMode.bind(undefined);
}

export function createAssert(module: Module, mode: Mode): object {
  const { context, registry } = module;
  const assert = createAssertFunction(module, mode);
  defineLazy(assert, 'strict', () => module.getAssert({ ...mode, strict: true }));
  defineLazy(assert, 'always', () =>
    module.getAssert({ ...mode, enabled: true, report: throwError }),
  );
  defineLazy(assert, 'is', () => module.getCached('is', () => createIs(module)));
  // `assert` and `assert.strict` have the same `not`.
  defineLazy(assert, 'not', () =>
    module.getCached(`not ${toModeKey({ ...mode, strict: true })}`, () =>
      registry.install({}, ...createNotParts(module, mode)),
    ),
  );
  // A member that a bundle has imported by name already exists.
  const namedExports = module.namedExports?.get(toModeKey(mode)) ?? new Map<string, unknown>();
  const createAssertion = createAssertionFactory(context, mode);
  return registry.install(
    assert,
    (member) => (!member.type.custom && namedExports.get(member.name)) || createAssertion(member),
    { ...createMembers(module, mode, assert), ...Object.fromEntries(namedExports) },
  );
}
