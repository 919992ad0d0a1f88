// Job 2: the project's own types, written once. Other files import `assert` from here.
import base, { type Extended } from 'assert-prime/strict';

export type UserId = string & { readonly brand: 'UserId' };

const types = {
  userId: (value: unknown): value is UserId => typeof value === 'string' && value.startsWith('u_'),
  money: { cents: 'uint', currency: "'EUR'|'USD'" },
  order: { by: 'userId', total: 'money' },
  event: base.spec.anyOf(
    { type: "'paid'", amount: 'money' },
    { type: "'cancelled'", by: 'userId' },
  ),
} as const;

export const assert: Extended<typeof types> = base.extend(types);
