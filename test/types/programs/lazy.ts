import base, { type Extended, type Infer, type Spec } from 'assert-prime/strict';

const { spec } = base;

const Order = spec({ buyer: spec.lazy(() => Buyer), tags: spec.lazy(() => 'string[]') });
const Buyer = { name: 'string' } as const;
declare const order: Infer<typeof Order>;
typeOf(order).is<{ buyer: { name: string }; tags: string[] }>();

interface Link {
  n: number;
  next?: Link | null | undefined;
}
const Link: Spec<Link> = spec({ n: 'uint', next: spec.optional(spec.lazy(() => Link)) });

const types = { tree: { size: 'uint', kids: spec.lazy(() => 'tree[]') } } as const;
const assert: Extended<typeof types> = base.extend(types);

function extended(value: unknown) {
  assert.tree(value);
  typeOf(value.kids[0]!.kids[0]!.size).is<number>();
}

// @ts-expect-error
spec.lazy(() => undefined);
