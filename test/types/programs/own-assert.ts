// The one file in which a project writes its own types. extend.ts imports it.
import base, { type Extended } from 'assert-prime/strict';

export type UserId = string & { readonly brand: 'UserId' };

const types = {
  userId: (v: unknown): v is UserId => typeof v === 'string' && v.startsWith('u_'),
  money: { cents: 'uint', currency: "'EUR'|'USD'" },
  order: { by: 'userId', total: 'money' },
} as const;

export const assert: Extended<typeof types> = base.extend(types);
