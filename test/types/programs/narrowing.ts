import assert from 'assert-prime';

interface User {
  name: string;
}
class Account {
  private balance = 0;
}

function fromUnknown(o: unknown) {
  assert.object(o);
  assert.string(o.id);
  o.id.length;
  // @ts-expect-error
  o.other.length;
}

function fromAny(o: any, list: any, text: any, options: any) {
  assert.object(o);
  assert.string(o.id);
  o.id.length;
  o.other.deep();
  assert.arrayOfObject(list);
  list[0].anything;
  assert.string(text);
  typeOf(text).is<string>();
  assert.optionalObject(options);
  options.anything;
}

function keepsItsType(user: User, account: Account, users: User[], frozen: readonly string[]) {
  assert.object(user);
  typeOf(user).is<User>();
  // @ts-expect-error
  user.typo;
  assert.object(account);
  typeOf(account).is<Account>();
  assert.arrayOfObject(users);
  assert.array(users);
  typeOf(users).is<User[]>();
  assert.arrayOfString(frozen);
  typeOf(frozen).is<readonly string[]>();
}

function keepsNarrowerTypes(
  mode: 'a' | 'b',
  fn: (n: number) => string,
  map: Map<string, User>,
  p: Promise<User>,
) {
  assert.string(mode);
  assert.nonEmptyString(mode);
  typeOf(mode).is<'a' | 'b'>();
  assert.func(fn);
  typeOf(fn).is<(n: number) => string>();
  assert.map(map);
  assert.nonEmpty(map);
  typeOf(map).is<Map<string, User>>();
  assert.promise(p);
  typeOf(p).is<Promise<User>>();
}

function picksFromUnions(
  a: string | null,
  b: User | string | undefined,
  c: string | number | null,
  d: string[] | string,
) {
  assert.optionalString(a);
  typeOf(a).is<string | null>();
  assert.optionalObject(b);
  typeOf(b).is<User | undefined>();
  assert.object(b);
  typeOf(b).is<User>();
  assert.optionalNumber(c);
  typeOf(c).is<number | null>();
  assert.arrayOfString(d);
  typeOf(d).is<string[]>();
}

function narrowsElements(mixed: (string | number)[], open: unknown[], some: object, users: User[]) {
  assert.arrayOfString(mixed);
  mixed[0]?.length;
  assert.arrayOfNumber(open);
  typeOf(open).is<number[]>();
  assert.arrayOfString(some);
  typeOf(some).is<string[]>();
  assert.nonEmptyArray(users);
  const [first]: [User, ...User[]] = users;
}

function generic<T>(a: T, b: T, c: T | undefined, d: T): T[] {
  assert.string(a);
  a.length;
  assert.object(b);
  assert.string(b.id);
  assert.defined(c);
  assert.optionalString(d);
  d?.length;
  return [a, b, c, d];
}

function refinements(
  n: number,
  s: string,
  either: string | number,
  date: Date,
  list: number[],
  u: unknown,
) {
  if (!assert.is.integer(n)) typeOf(n).is<number>();
  else n.toFixed();
  if (!assert.is.number(n)) typeOf(n).is<number>();
  if (!assert.is.email(s)) typeOf(s).is<string>();
  if (!assert.is.uuid(either)) typeOf(either).is<string | number>();
  else either.length;
  if (!assert.is.validDate(date)) typeOf(date).is<Date>();
  if (!assert.is.arrayOfPort(list)) typeOf(list).is<number[]>();
  if (!assert.is.optionalPort(n)) typeOf(n).is<number>();
  if (!assert.is.inRange(n, 0, 1)) typeOf(n).is<number>();
  if (!assert.is.shape(n, 'port')) typeOf(n).is<number>();
  if (assert.is.port(u)) u.toFixed();
  typeOf(n).is<number>();
  assert.not.integer(n);
  typeOf(n).is<number>();
}

function guards(
  either: string | number,
  maybe: User | undefined,
  mixed: (string | number | null)[],
) {
  if (assert.is.string(either)) typeOf(either).is<string>();
  else typeOf(either).is<number>();
  if (assert.is.not.string(either)) typeOf(either).is<number>();
  else typeOf(either).is<string>();
  if (assert.is.object(maybe)) typeOf(maybe).is<User>();
  else typeOf(maybe).is<undefined>();
  if (assert.is.defined(maybe)) typeOf(maybe).is<User>();
  typeOf(mixed.filter(assert.is.string)).is<string[]>();
  typeOf(mixed.filter(assert.is.integer)).is<number[]>();
  typeOf(mixed.filter(assert.is.not.nullish)).is<(string | number)[]>();
  typeOf([maybe].filter(assert.is.defined)).is<User[]>();
  assert.not.undefined(maybe);
  typeOf(maybe).is<User>();
}

enum Colour {
  Red,
  Green,
}

function parameterised(
  a: unknown,
  b: unknown,
  c: unknown,
  d: unknown,
  e: unknown,
  f: unknown,
  user: User,
) {
  assert.instanceOf(a, Account);
  typeOf(a).is<Account>();
  assert.oneOf(b, ['on', 'off']);
  typeOf(b).is<'on' | 'off'>();
  assert.oneOf(c, Colour);
  typeOf(c).is<Colour>();
  assert.oneOf(d, new Set([1]));
  typeOf(d).is<number>();
  assert.inRange(e, 0, 1, 'ratio');
  typeOf(e).is<number>();
  assert.hasKeys(f, ['id']);
  typeOf(f.id).is<unknown>();
  assert.hasKeys(user, ['name']);
  typeOf(user.name).is<string>();
  assert.not.contains([1], 2, 'list');
  typeOf(assert.is.not.lengthOf('a', 1)).is<boolean>();
  // @ts-expect-error
  assert.inRange(e, 0);
  // @ts-expect-error
  assert.instanceOf(a, 'Account');
}

function exhaustive(colour: Colour): string {
  if (colour === Colour.Red) return 'red';
  // @ts-expect-error
  if (Math.random()) assert.unreachable(colour);
  if (colour === Colour.Green) return 'green';
  assert.unreachable(colour);
}

function kinds(value: unknown) {
  assert.is[assert.kindOf(value)];
  typeOf(assert.kindsOf(value).includes('port')).is<boolean>();
  typeOf(assert.byKind(value, { string: (s) => s.length, default: () => null })).is<
    number | null
  >();
  typeOf(assert.byKind(value, { date: (d) => d.getTime() })).is<number | undefined>();
  // @ts-expect-error
  assert.byKind(value, { strnig: () => 1 });
}

function detached(value: unknown) {
  const { string } = assert;
  // @ts-expect-error TS2775: a destructured assertion needs an annotation.
  string(value);
  const annotated: typeof assert.string = assert.string;
  annotated(value);
  typeOf(value).is<string>();
}

function added<T>(maybe: User | null | undefined, row: T | undefined, n: unknown): T {
  typeOf(assert.must(maybe, 'user')).is<User>();
  assert.closeTo(n, 1, 0.1);
  typeOf(n).is<number>();
  return assert.must(row);
}

async function observed(value: unknown, maybe: User | undefined) {
  const soft = assert.observe((error) => error.message);
  soft(value);
  soft.string(value, 'value');
  soft.strict.always.optionalArrayOfPort(value);
  soft.strictEqual(value, 1);
  soft.not.nullish(maybe);
  soft.inRange(value, 0, 1);
  soft.shape(value, { id: 'uuid' });
  soft.fail('goes on');
  await soft.rejects(async () => {});
  typeOf(value).is<unknown>();
  typeOf(soft.must(maybe)).is<User | undefined>();
  if (soft.is.string(value)) value.length;
}
