import base, { type Extended, type Infer } from 'assert-prime/strict';

const { spec } = base;

const DateRange = spec.refine({ from: 'isoDate', to: 'isoDate' }, (r) => r.from < r.to, 'in order');
declare const range: Infer<typeof DateRange>;
typeOf(range).is<{ from: string; to: string }>();

// @ts-expect-error
spec.refine({ from: 'isoDate', to: 'isoDate' }, (r) => !(r.form > r.to));
// @ts-expect-error
spec.refine('string', (count: number) => count > 0);

const types = {
  money: { cents: 'uint' },
  dateRange: DateRange,
  booking: spec.refine({ stay: 'dateRange', price: 'money', guests: 'uint' }, (b) => b.guests > 0),
} as const;
const assert: Extended<typeof types> = base.extend(types);

function extended(value: unknown) {
  assert.booking(value);
  typeOf(value.stay.from).is<string>();
  typeOf(value.price.cents).is<number>();
}

assert.spec.refine('booking', (booking) => typeOf(booking.price.cents).is<number>());
