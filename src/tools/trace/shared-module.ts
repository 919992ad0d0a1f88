// Decides whether a file's own code may add types to a module that other files use.
import type { Export } from './commonjs';
import { escapes } from './escapes';
import { isModule } from './module-value';
import { isOwnModule } from './options';
import { isRegistration, isRegistrationName } from './roles';
import type { Tracer, Use } from './trace';

/** Matches the name in `.name(`, `.name<T>(`, `.name?.(`, `.name.call(` and `(0, a.name)(`. */
const METHOD_CALL = /\.\s*(\w+)(?=\s*[(<.?)])/g;

/** Whether the file gives the module, or a way to register, to code that we do not follow. */
function givesAway(use: Use, exported: Export[]): boolean {
  const { role, name, module, isLocal } = use;
  if (isLocal || !isOwnModule(module)) return false;
  const isComputed = role === 'kept' && name === '';
  return isModule(role) || isRegistration(role) ? escapes(use, exported) : isComputed;
}

/** A variable that is reassigned is not traced, so any call of a `register` or `define` counts. */
function hasUntracedRegistration(code: string, { changes }: Tracer): boolean {
  const harmless = new Set(changes.localRegistrations.map(({ end }) => end));
  return Array.from(code.matchAll(METHOD_CALL)).some(
    ({ 0: text, 1: name, index }) => isRegistrationName(name) && !harmless.has(index + text.length),
  );
}

export const mayChangeSharedModule = (code: string, tracer: Tracer, exported: Export[]): boolean =>
  tracer.changes.changesSharedModule ||
  tracer.uses.some((use) => givesAway(use, exported)) ||
  hasUntracedRegistration(code, tracer);
