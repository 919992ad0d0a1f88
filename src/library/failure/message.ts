// What went wrong, and the words for it.
import { describe, UNREADABLE } from './describe';
import type { Path } from './path';
import type { Show } from './preview';

/** A bad value, where it is inside what was checked, and what should have been there. */
export interface Fault {
  readonly expected: string;
  readonly value: unknown;
  readonly path: Path;
  readonly actual?: unknown;
  readonly operator?: string;
  /** What to say of the path in place of what is required there. */
  readonly complaint?: (() => string) | undefined;
  /** Goes on to say what the description of the value leaves out. */
  readonly detail?: ((value: unknown) => string) | undefined;
  /** Whether this is a union's tag, whose choices a message must not leave out. */
  readonly isTag?: boolean;
  /** What may be secret, and so is shown only under `reveal`. */
  readonly hidden?: readonly [title: string, content: unknown] | undefined;
}

/**
 * - `brief`: assert-plus's message to the letter, if there is a name.
 * - `detailed`: adds what was received, and where.
 * - `located`: starts with the path of the bad value.
 */
export type Style = 'brief' | 'detailed' | 'located';

export const DEFAULT_NAME = 'value';

function revelations({ value, hidden }: Fault, preview: Show): string {
  const shown = value === UNREADABLE ? '' : `; value: ${preview(value)}`;
  return hidden ? `${shown}; ${hidden[0]}: ${preview(hidden[1])}` : shown;
}

function wordPlainly(fault: Fault, name: string | undefined, path: string, style: Style): string {
  const isLocated = style === 'located';
  const demand = `${isLocated ? path : (name ?? DEFAULT_NAME)} (${fault.expected}) is required`;
  if (style === 'brief' && name !== undefined) return demand;
  if (fault.complaint) return `${isLocated ? '' : `${demand}; `}${path} ${fault.complaint()}`;
  const place = isLocated || fault.path.length === 0 ? '' : ` at ${path}`;
  return `${demand}; received ${describe(fault.value)}${place}${fault.detail?.(fault.value) ?? ''}`;
}

export const word = (
  fault: Fault,
  name: string | undefined,
  path: string,
  style: Style,
  reveal: Show | false,
): string => wordPlainly(fault, name, path, style) + (reveal ? revelations(fault, reveal) : '');
