import { objects } from '../catalogue/objects';
import { isFunction, isReference } from '../language/realm';
import { describe, UNREADABLE } from './describe';
import { printPath, type Path } from './path';

/** A bad value, where it is inside what was checked, and what should have been there. */
export interface Fault {
  readonly expected: string;
  readonly value: unknown;
  readonly path: Path;
  readonly actual?: unknown;
  readonly operator?: string;
  /** What to say of the path in place of what is required there. */
  readonly complaint?: (() => string) | undefined;
  /** Whether this is a union's tag, whose choices a message must not leave out. */
  readonly isTag?: boolean;
  /** The rest of the message. */
  readonly detail?: string | undefined;
}

/**
 * - `brief`: assert-plus's message to the letter, if there is a name.
 * - `detailed`: adds what was received, and where.
 * - `located`: starts with the path of the bad value.
 */
export type Style = 'brief' | 'detailed' | 'located';

export type Caller = (...args: never[]) => unknown;

export interface ErrorOptions {
  message?: string;
  actual?: unknown;
  expected?: unknown;
  operator?: string;
  stackStartFn?: Caller;
}

export type ErrorClass = new (options: ErrorOptions) => Error;

/** Throws for a fault, with a stack that starts where `caller` was called. */
export type Raise = (fault: Fault, label: unknown, style: Style, caller: Caller) => never;

export interface Failures {
  readonly EnhancedAssertionError: ErrorClass;
  readonly raise: Raise;
}

export const DEFAULT_NAME = 'value';

const demand = (subject: string, expected: string): string =>
  `${subject} (${expected}) is required`;

export const explain = (subject: string, fault: Fault): string =>
  fault.complaint
    ? `${subject} ${fault.complaint()}`
    : `${demand(subject, fault.expected)}; received ${describe(fault.value)}`;

// An object is no name: it is more likely a value in the wrong place, and may be secret.
const isName = (label: unknown): label is PropertyKey | bigint | boolean =>
  label !== undefined && label !== null && !isReference(label);

function word(fault: Fault, name: string | undefined, path: string, style: Style): string {
  if (style === 'located') return explain(path, fault);
  if (style === 'brief' && name !== undefined) return demand(name, fault.expected);
  const subject = name ?? DEFAULT_NAME;
  if (fault.complaint) return `${demand(subject, fault.expected)}; ${explain(path, fault)}`;
  return (
    explain(subject, fault) + (fault.path.length > 0 ? ` at ${path}` : '') + (fault.detail ?? '')
  );
}

export function createFailures(AssertionError: ErrorClass): Failures {
  class EnhancedAssertionError extends AssertionError {}

  const raise: Raise = (fault, label, style, caller) => {
    if (objects.error.check(label)) throw label as Error;
    const value = fault.value === UNREADABLE ? undefined : fault.value;
    const { expected, actual = typeof value, operator = '===' } = fault;
    const name = isName(label) ? String(label) : undefined;
    const path = printPath(name ?? DEFAULT_NAME, fault.path);
    const message = isFunction(label)
      ? String(label(actual, expected, value))
      : word(fault, name, path, style);

    // The operator is set afterwards, as Node adds a diff to the message for some operators.
    const error = new EnhancedAssertionError({ message, actual, expected, stackStartFn: caller });
    Object.assign(error, { operator, path, received: describe(fault.value) });
    throw Object.defineProperty(error, 'value', { value, writable: true, configurable: true });
  };

  return { EnhancedAssertionError, raise };
}
