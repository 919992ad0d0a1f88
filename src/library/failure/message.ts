// The record of a failed check, and the message that is written from it.
import { describe, UNREADABLE } from './describe';
import type { Path } from './path';
import type { Formatter } from './preview';

/** A bad value, where it is inside what was checked, and what should have been there. */
export interface Failure {
  readonly expected: string;
  readonly value: unknown;
  readonly path: Path;
  /** What the value at `path` had to be, if `expected` describes something that contains it. */
  readonly expectedAtPath?: string | undefined;
  readonly actual?: unknown;
  readonly operator?: string;
  /** A phrase such as `is not allowed`, which replaces the usual `(type) is required`. */
  readonly problem?: (() => string) | undefined;
  /** Text that follows the description of the value, and adds what that leaves out. */
  readonly detail?: ((value: unknown) => string) | undefined;
  /** Whether the value is the tag of a tagged union. The message must then list the allowed tags. */
  readonly isTag?: boolean;
  /** The text of the rule that failed, from `spec.refine`. Every style of message shows it. */
  readonly rule?: string | undefined;
  /** More information that may be secret, and so is shown only under `reveal`. */
  readonly sensitive?: readonly [title: string, content: unknown] | undefined;
}

/**
 * - `brief`: exactly assert-plus's message, if the call has a label.
 * - `detailed`: adds what was received, and where.
 * - `located`: starts with the path of the bad value.
 */
export type MessageStyle = 'brief' | 'detailed' | 'located';

export const DEFAULT_NAME = 'value';

function describeRevealed({ value, sensitive }: Failure, preview: Formatter): string {
  const shown = value === UNREADABLE ? '' : `; value: ${preview(value)}`;
  return sensitive ? `${shown}; ${sensitive[0]}: ${preview(sensitive[1])}` : shown;
}

function formatWithoutValues(
  failure: Failure,
  name: string | undefined,
  path: string,
  style: MessageStyle,
): string {
  const isLocated = style === 'located';
  const requirement = `${isLocated ? path : (name ?? DEFAULT_NAME)} (${failure.expected}) is required`;
  if (style === 'brief' && name !== undefined) return requirement;
  if (failure.problem) return `${isLocated ? '' : `${requirement}; `}${path} ${failure.problem()}`;
  const location = isLocated || failure.path.length === 0 ? '' : ` at ${path}`;
  return `${requirement}; received ${describe(failure.value)}${location}${failure.detail?.(failure.value) ?? ''}`;
}

export const formatMessage = (
  failure: Failure,
  name: string | undefined,
  path: string,
  style: MessageStyle,
  reveal: Formatter | false,
): string =>
  formatWithoutValues(failure, name, path, style) +
  (failure.rule && failure.rule !== failure.expected ? `; failed rule: ${failure.rule}` : '') +
  (reveal ? describeRevealed(failure, reveal) : '');
