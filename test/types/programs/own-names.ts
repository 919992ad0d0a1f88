// Combinators inside `extend` use the table's names. The tests compile this for each entry point.
import base, { type Extended, type Infer, type Spec } from 'assert-prime/strict';

type Nullish = null | undefined;
type Money = { cents: number };

const { allOf, anyOf, arrayOf, exact, mapOf, named, not, optional, recordOf, setOf, tuple } =
  base.spec;

const types = {
  money: { cents: 'uint' },
  // This replaces the built-in `unit`, which is a number.
  unit: "'kg'|'g'",
  item: exact({ u: 'unit' }),
  event: anyOf({ type: "'paid'", amount: 'money' }, { type: "'closed'" }),
  each: {
    optional: optional('money'),
    array: arrayOf('money'),
    tuple: tuple('money', 'unit'),
    record: recordOf('money'),
    keyed: recordOf('unit', 'money'),
    map: mapOf('unit', 'money'),
    set: setOf('money'),
    both: allOf('money', { u: 'unit' }),
    named: named('a price', 'money'),
    other: not('money'),
  },
  nested: arrayOf(optional(recordOf(anyOf('unit', tuple(exact({ at: setOf('money[]') })))))),
  compiled: base.spec(exact({ u: 'unit' })),
  around: arrayOf(base.spec('unit')),
  returned: () => arrayOf('unit'),
  spaced: `money
    | unit`,
} as const;
export const own: Extended<typeof types> = base.extend(types);

function inTheTable(a: unknown, b: unknown, c: unknown, d: unknown, e: unknown) {
  own.item(a);
  typeOf(a).is<{ u: 'kg' | 'g' }>();
  own.event(b);
  typeOf(b).is<{ type: 'paid'; amount: Money } | { type: 'closed' }>();
  own.each(c);
  typeOf(c).is<{
    optional?: Money | Nullish;
    array: Money[];
    tuple: [Money, 'kg' | 'g'];
    record: Record<string, Money>;
    keyed: { kg?: Money; g?: Money };
    map: Map<'kg' | 'g', Money>;
    set: Set<Money>;
    both: Money & { u: 'kg' | 'g' };
    named: Money;
    other?: unknown;
  }>();
  own.nested(d);
  typeOf(d).is<(Record<string, 'kg' | 'g' | [{ at: Set<Money[]> }]> | Nullish)[]>();
  own.shape(e, { a: 'compiled', b: 'around', c: 'returned', d: 'spaced' });
  typeOf(e).is<{ a: { u: number }; b: number[]; c: ('kg' | 'g')[]; d: Money | 'kg' | 'g' }>();
}

// A returned spec accepts only some values of its type, so a failed check rules nothing out.
(units: 'kg'[] | null) => {
  if (!own.is.returned(units)) typeOf(units).is<'kg'[] | null>();
};

const Prices = own.spec.arrayOf('money');
const Units = own.spec.arrayOf('unit');
const more = { money: 'bigint', prices: Prices, events: arrayOf('event') } as const;
const chained: Extended<typeof more, typeof own> = own.extend(more);

function outsideTheTable(a: unknown, b: unknown, c: unknown) {
  own.shape(a, arrayOf('unit'));
  typeOf(a).is<('kg' | 'g')[]>();
  typeOf(null! as Infer<typeof Prices>).is<Money[]>();
  typeOf(null! as Infer<typeof Units>).is<('kg' | 'g')[]>();
  chained.prices(b);
  typeOf(b).is<bigint[]>();
  chained.events(c);
  if (c[0].type === 'paid') typeOf(c[0].amount).is<Money>();
}

const recursive = {
  json: anyOf('string|number|bool', null, arrayOf('json'), recordOf('json')),
  sum: anyOf('number', tuple("'+'", 'sum', 'sum')),
  node: anyOf(exact({ type: "'leaf'", price: 'money' }), { type: "'pair'", of: arrayOf('node') }),
  link: { next: optional('link'), seen: setOf('link'), byName: mapOf('string', 'link') },
  folder: recordOf('entry'),
  entry: anyOf('string', 'folder'),
} as const;
export const linked: Extended<typeof recursive, typeof own> = own.extend(recursive);

type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
type Sum = number | ['+', Sum, Sum];
type TreeNode = { type: 'leaf'; price: Money } | { type: 'pair'; of: TreeNode[] };
type Link = { next?: Link | Nullish; seen: Set<Link>; byName: Map<string, Link> };
type Folder = { [name: string]: string | Folder };

function selfReference(a: unknown, b: unknown, c: unknown, d: unknown, e: unknown) {
  linked.json(a);
  typeOf(a).is<Json>();
  linked.sum(b);
  typeOf(b).is<Sum>();
  linked.node(c);
  typeOf(c).is<TreeNode>();
  linked.link(d);
  typeOf(d).is<Link>();
  linked.folder(e);
  typeOf(e).is<Folder>();
}

// What a combinator records of its arguments does not keep two specs of one type apart.
let texts = arrayOf('string');
texts = arrayOf('uuid');
texts = base.spec('string[]');
const plain: Spec<string[]> = texts;

// @ts-expect-error
base.extend({ money: { cents: 'uint' }, order: { total: 'mony' } });
// @ts-expect-error
base.extend({ list: "'a|b' | uiid[]?" });
// @ts-expect-error
base.extend({ event: anyOf('string', { at: recordOf(not('dat')) }) });
// @ts-expect-error
own.extend({ price: 'mony', even: (n) => n % 2 === 0 });
// @ts-expect-error
base.observe(() => {}).extend({ price: 'Unit' });
// @ts-expect-error
base.extend({ name: 'stirng' });
// @ts-expect-error
base.extend({ name: 'strinng' });

declare const fromJson: Record<string, string>;
base.extend({ ...fromJson, order: { total: 'money', by: 'user' } });
base.extend({ spaced: 'string\u00a0|\fnumber' });
// @ts-expect-error A string that is not a literal does not hide the mistake beside it.
base.extend({ money: 'uint', order: { id: String('uuid'), total: 'mony' } });

function namesThatAreNotKnown<const Given extends Record<string, string>, Name extends string>(
  given: Given,
  name: Name,
  loaded: Record<string, string>,
  pattern: `${string}Id[]`,
) {
  base.extend({ a: String('money'), b: pattern, c: JSON.parse('"money"'), d: arrayOf(pattern) });
  base.extend({ pet: { check: Boolean, operator: 'instanceof' }, 404: 'pet', gone: '404' });
  base.extend({ text: "'mony'|\"it's\"[]", [Symbol.iterator]: 'mony' });
  base.extend(loaded).extend({ n: 'uint' }).extend({ order: 'money' });
  base.extend(JSON.parse('{}')).extend({ order: 'money' });
  base.extend({ ...given, order: 'money' });
  base.extend({ item: name, list: 'item[]' });
  const wrapped: Extended<Given> = base.extend(given);
}
