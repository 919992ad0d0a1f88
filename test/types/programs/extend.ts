// The tests compile this for each entry point, by replacing the name in the import.
import base, { type Definition, type Extended, type Infer, type Spec } from 'assert-prime/strict';
import { assert, type UserId } from './own-assert.js';

type Money = { cents: number; currency: 'EUR' | 'USD' };
type Order = { by: UserId; total: Money };

function everyForm(a: unknown, b: unknown, c: unknown, d: unknown) {
  assert.order(a);
  typeOf(a).is<Order>();
  assert.optionalUserId(b);
  typeOf(b).is<UserId | null | undefined>();
  assert.arrayOfOrder(c);
  typeOf(c).is<Order[]>();
  assert.optionalArrayOfMoney(d);
  typeOf(d).is<Money[] | null | undefined>();
}

function everyVariant(a: unknown, b: unknown, c: unknown, d: unknown, e: unknown, f?: number) {
  assert.always.money(a);
  assert.strict.always.arrayOfUserId(b);
  assert.shape(c, { orders: 'order[]' });
  assert.port(d);
  assert(f);
  typeOf([a, b, c, d, f] as const).is<
    readonly [Money, UserId[], { orders: Order[] }, number, number]
  >();
  if (assert.is.order(e)) typeOf(e).is<Order>();
  assert.observe(() => {}).money(e);
  typeOf(e).is<unknown>();
  typeOf([e].filter(assert.is.userId)).is<UserId[]>();
  // @ts-expect-error The base does not change.
  base.money(e);
}

typeOf(null! as Infer<ReturnType<typeof assert.spec<'order'>>>).is<Order>();

class Cat {
  lives = 9;
}
class CatDefinition {
  name = 'cat';
  check = (v: unknown): v is Cat => v instanceof Cat;
}
// Zod's schemas have a `check` method too.
declare const schema: Spec<{ id: number }> & { check(): boolean };
declare const definition: Definition;

const kinds = {
  cat: (v: unknown): v is Cat => v instanceof Cat,
  even: (v: number) => v % 2 === 0,
  sku: /^S\d+$/,
  schema,
  answer: 42,
  maybe: 'string?',
  note: { text: 'maybe' },
  pet: { check: (v: unknown): v is Cat => v instanceof Cat, operator: 'instanceof' },
  definition,
  instance: new CatDefinition(),
  bill: { check: 'string' },
  cheque: { check: (v: unknown): v is Cat => v instanceof Cat, amount: 'uint' },
  email: { address: 'string' },
  contact: { email: 'email' },
  must: 'bool',
} as const;
const each: Extended<typeof kinds> = base.extend(kinds);

function everyKindOfEntry(a: unknown, b: unknown, c: unknown) {
  each.shape(a, { sku: 'sku', schema: 'schema', answer: 'answer', note: 'note', pet: 'pet' });
  typeOf(a).is<{
    sku: string;
    schema: { id: number };
    answer: 42;
    note: { text?: string | null | undefined };
    pet: Cat;
  }>();
  each.shape(b, { instance: 'instance', bill: 'bill', cheque: 'cheque', contact: 'contact' });
  typeOf(b).is<{
    instance: Cat;
    bill: { check: string };
    cheque: { check: Cat; amount: number };
    contact: { email: { address: string } };
  }>();
  each.definition(c);
  typeOf(c).is<unknown>();
  each.must(c);
  typeOf(c).is<boolean>();
}

function failedChecks(pet: Cat | null, price: Money | null, count: number, value: unknown) {
  if (!each.is.cat(pet)) typeOf(pet).is<null>();
  if (!each.is.even(count)) typeOf(count).is<number>();
  if (!each.is.even(value)) typeOf(value).is<unknown>();
  // A `Money` with negative cents fails the check, so failing rules nothing out.
  if (!assert.is.money(price)) typeOf(price).is<Money | null>();
  if (assert.is.not.money(price)) typeOf(price).is<Money | null>();
  assert.not.money(price);
  typeOf(price).is<Money | null>();
  each.even(count);
  typeOf(count).is<number>();
  each.not.pet(pet);
  typeOf(pet).is<null>();
}

const recursive = {
  tree: { value: 'number', children: 'tree[]', parent: 'tree?' },
  nested: 'number|nested[]',
  person: { employer: 'company?' },
  company: { owner: 'person', site: { manager: 'person' } },
} as const;
const linked: Extended<typeof recursive> = base.extend(recursive);

interface Tree {
  value: number;
  children: Tree[];
  parent?: Tree | null | undefined;
}
type Nested = number | Nested[];

function selfReference(a: unknown, b: unknown, c: unknown) {
  linked.tree(a);
  typeOf(a).is<Tree>();
  typeOf(a.children[0].children[0].value).is<number>();
  linked.nested(b);
  typeOf(b).is<Nested>();
  linked.company(c);
  // @ts-expect-error
  c.site.manager.employer?.owner.name;
}

const more = { invoice: { orders: 'order[]', fee: 'money' }, money: 'bigint' } as const;
const chained: Extended<typeof more, typeof assert> = assert.extend(more);
const last: Extended<{ readonly batch: 'invoice[]' }, typeof chained> = chained.extend({
  batch: 'invoice[]',
});

function chain(a: unknown, b: unknown, c: unknown) {
  chained.invoice(a);
  typeOf(a).is<{ orders: Order[]; fee: bigint }>();
  chained.userId(b);
  typeOf(b).is<UserId>();
  last.batch(c);
  typeOf(c[0].fee).is<bigint>();
}

function withNoAnnotation(value: unknown, table: Record<string, string>) {
  const inline = base.extend({ odd: (v) => v % 2 === 1, id: { check: (v) => v.id }, n: 'uint' });
  const observed = base.observe(() => {}).extend({ n: 'uint' });
  observed.n(value);
  if (inline.is.n(value)) typeOf(value).is<number>();
  if (base.extend(table).is.string(value)) typeOf(value).is<string>();
}

// @ts-expect-error
const otherType: Extended<{ id: 'number' }> = base.extend({ id: 'string' });
// @ts-expect-error
const widerType: Extended<{ id: 'string?' }> = base.extend({ id: 'string' });
// @ts-expect-error
const otherField: Extended<{ at: { x: 'number' } }> = base.extend({ at: { x: 'string' } });
// @ts-expect-error
const extraName: Extended<{ id: 'string'; n: 'number' }> = base.extend({ id: 'string' });
// @ts-expect-error
const otherBase: Extended<typeof more, typeof assert> = base.extend(more);
// @ts-expect-error
base.extend({ list: ['string'] });

// To give a self-referring entry a type of your own, annotate its compiled spec.
const tree: Spec<Tree> = linked.spec('tree');
// @ts-expect-error
const wrongTree: Spec<Tree> = linked.spec('person');
const named = {
  tree,
  // A function that calls the extended module needs a return type.
  leaf: (v: unknown): boolean => withNames.is.tree(v) && v.children.length === 0,
  // An entry may take the name `extend`.
  extend: 'uint',
} as const;
export const withNames: Extended<typeof named> = base.extend(named);

function namedEntries(a: unknown, b: unknown) {
  withNames.tree(a);
  typeOf(a).is<Tree>();
  withNames.extend(b);
  typeOf(b).is<number>();
}

function asCallbacks(list: (string | null)[]) {
  list.forEach(assert.order);
  list.forEach(assert.optionalArrayOfOrder);
  list.forEach(assert.not.money);
  list.forEach(assert.not.nullish);
  list.forEach(assert.observe(() => {}).string);
  typeOf(list.map(assert.must)).is<string[]>();
}
