import type { StandardSchemaV1 } from '@standard-schema/spec';
import assert, { spec, type Infer, type Issue, type Spec, type SpecInput } from 'assert-prime';

type Nullish = null | undefined;

function fromStrings(u: unknown) {
  assert.shape(u, {
    id: 'uuid',
    tags: 'string[]?',
    key: 'string | number',
    grid: 'bit?[][]',
    address: { zip: /^\d+$/ },
  });
  typeOf(u.id).is<string>();
  typeOf(u.tags).is<string[] | Nullish>();
  typeOf(u.key).is<string | number>();
  typeOf(u.grid).is<(0 | 1 | Nullish)[][]>();
  typeOf(u.address.zip).is<string>();
  // @ts-expect-error
  u.other;
}

declare const foreign: StandardSchemaV1<{ raw: string }, { parsed: number }>;

const Order = spec({
  note: spec.optional({ text: 'string' }),
  lines: spec.arrayOf({ price: 'finite' }),
  point: spec.tuple('number', 'string'),
  counts: spec.recordOf('uint'),
  owners: spec.mapOf('string', 'date'),
  flags: spec.setOf('symbol'),
  id: spec.anyOf('string', { serial: 'number' }),
  both: spec.allOf({ a: 'bool' }, { b: 'bool' }),
  other: spec.not('null'),
  size: spec.exact({ width: spec.inRange(0, 9) }),
  state: spec.oneOf(['open', 'paid']),
  link: spec.instanceOf(RangeError),
  code: spec.allOf('string', spec.lengthOf(2)),
  owner: assert.is.uuid,
  ports: assert.is.arrayOfPort,
  guarded: (value: unknown): value is Date => value instanceof Date,
  positive: (value) => value > 0,
  foreign,
});

function fromCombinators(order: Infer<typeof Order>) {
  typeOf(order.note).is<{ text: string } | Nullish>();
  typeOf(order.lines).is<{ price: number }[]>();
  typeOf(order.point).is<[number, string]>();
  typeOf(order.counts).is<Record<string, number>>();
  typeOf(order.owners).is<Map<string, Date>>();
  typeOf(order.flags).is<Set<symbol>>();
  typeOf(order.id).is<string | { serial: number }>();
  typeOf(order.both).is<{ a: boolean; b: boolean }>();
  typeOf(order.other).is<unknown>();
  typeOf(order.size).is<{ width: number }>();
  typeOf(order.state).is<'open' | 'paid'>();
  typeOf(order.link).is<RangeError>();
  typeOf(order.code).is<string>();
  typeOf(order.owner).is<string>();
  typeOf(order.ports).is<number[]>();
  typeOf(order.guarded).is<Date>();
  typeOf(order.positive).is<unknown>();
  typeOf(order.foreign).is<{ raw: string }>();
}

const User = spec({ name: 'string', age: 'uint?' });
type User = Infer<typeof User>;

function compiled(a: unknown, b: unknown, c: unknown, rows: unknown[], known: User) {
  const keyLeftOut: User = { name: 'a' };
  if (User.is(a)) typeOf(a).is<User>();
  if (assert.is.shape(b, User)) typeOf(b).is<User>();
  assert.shape(c, { user: User });
  typeOf(c.user).is<User>();
  typeOf(rows.filter(User.is)).is<User[]>();
  if (!User.is(known)) typeOf(known).is<User>();
  const annotated: Spec<User> = User;
  const standard: StandardSchemaV1<User> = User;
  typeOf(null! as StandardSchemaV1.InferOutput<typeof User>).is<User>();
  typeOf(assert.validate(a, User, { limit: 1 })).is<Issue[]>();
  assert.shape(a, JSON.parse('{}'));
  // @ts-expect-error
  spec({ age: undefined });
}

const repeat = assert.defend((text, times) => text.repeat(times), ['string', 'uint'], 'string');
typeOf(repeat).is<(text: string, times: number) => string>();
typeOf(assert.defend((user: User) => user.name, ['object'])).is<(user: User) => string>();
assert.define({ dog: { owner: 'owner?' }, owner: { dogs: 'dog[]' } });

const Event = spec(
  spec.anyOf(
    { type: "'add'", n: spec.named('even number', 'even'), ok: true },
    { type: spec.literal('del', 1n), level: "'a|b' | 'c'[]? | number", none: null },
  ),
);

function literals(event: Infer<typeof Event>, a: unknown, b: unknown) {
  if (event.type === 'add') typeOf(event).is<{ type: 'add'; n: number; ok: true }>();
  else typeOf(event.level).is<'a|b' | 'c'[] | number | Nullish>();
  assert.shape(a, spec.recordOf("'x'|'y'", 5));
  typeOf(a).is<{ x?: 5; y?: 5 }>();
  assert.shape(b, spec.recordOf('uuid', 'bool'));
  typeOf(b).is<Record<string, boolean>>();
}

const routes: Record<string, Spec> = { user: User, ids: spec.arrayOf('uint'), id: spec('uint') };
const wider: Spec<string | number> = spec('uuid');
// @ts-expect-error
const narrower: Spec<string> = spec('uuid|uint');

// An annotation may add an optional field, which the spec then does not check.
const unchecked: Spec<{ id: number; nick?: string }> = spec({ id: 'uint' });
// @ts-expect-error
const missing: Spec<{ id: number; nick: string }> = spec({ id: 'uint' });

function numericKeys(a: unknown, b: unknown, c: unknown) {
  assert.shape(a, spec.recordOf('uint', 'string'));
  typeOf(a).is<Record<number, string>>();
  typeOf(a[404]).is<string>();
  assert.shape(b, spec.recordOf(spec.literal(404, 'other'), 'string'));
  typeOf([b[404], b.other] as const).is<readonly [string | undefined, string | undefined]>();
  assert.shape(c, spec.recordOf("uint|'total'", 'bool'));
  typeOf([c[1], c.total] as const).is<readonly [boolean, boolean | undefined]>();
}

interface Link {
  n: number;
  next?: Link | Nullish;
}
const Link: Spec<Link> = spec({ n: 'uint', next: spec.optional(() => Link) });

function returnedSpecs(value: unknown) {
  assert.shape(value, {
    user: () => User,
    foreign: () => foreign,
    text: () => 'string',
    parsed: () => JSON.parse('1'),
    holder: (holder: { schema: Spec<number> }) => holder.schema,
  });
  typeOf(value).is<{
    user: User;
    foreign: { raw: string };
    text?: unknown;
    parsed?: unknown;
    holder?: unknown;
  }>();
  typeOf(value.parsed).is<unknown>();
}

function readData<T>(value: unknown, data: Spec<T>): T {
  assert.shape(value, { data, page: 'uint?' });
  typeOf(value.page).is<number | Nullish>();
  return value.data;
}

function envelope<T>(data: Spec<T>) {
  return spec({ data });
}
function annotatedEnvelope<T>(data: Spec<T>): Spec<{ data: T }> {
  return spec({ data });
}
const MaybeText = envelope(spec('string?'));
typeOf(null! as Infer<typeof MaybeText>).is<{ data?: string | Nullish }>();

function parseAll<const S extends SpecInput>(value: unknown, item: S): Infer<S>[] {
  assert.shape(value, spec.arrayOf(item));
  return value;
}
