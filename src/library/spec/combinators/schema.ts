// Standard Schema v1 (https://standardschema.dev), in the direction of other libraries' schemas.
import * as catalogue from '../../catalogue';
import { neverThrowing } from '../../catalogue/built-in-type';
import { safeRead } from '../../failure/describe';
import type { Failure } from '../../failure/message';
import type { Path } from '../../failure/path';
import {
  tryOrUndefined,
  isFunction,
  isObject,
  isReference,
  type AnyRecord,
} from '../../language/realm';
import { ignoreRejection } from '../../modes/no-ops';
import { markCustom } from '../../registry/type';
import type { SpecNode } from '../node';
import { testNode } from './leaves';

interface Issue {
  readonly message?: unknown;
  readonly path?: readonly unknown[];
}

interface Standard {
  readonly vendor: string;
  validate(value: unknown): { issues?: readonly Issue[] };
}

const standardOf = (schema: unknown): Standard => (schema as AnyRecord)['~standard'] as Standard;

export function isSchema(spec: unknown): boolean {
  const standard = isReference(spec) && spec['~standard'];
  return isReference(standard) && isFunction(standard.validate);
}

const keysOf = ({ path }: Issue): unknown[] =>
  Array.from(path ?? [], (step) => (isObject(step) ? step.key : step));

const isMap = catalogue.map.check as (value: unknown) => value is Map<unknown, unknown>;

const has = (holder: unknown, key: PropertyKey): boolean | undefined =>
  tryOrUndefined(() => (isMap(holder) ? holder.has(key) : key in (holder as object)));

/** Follows the keys for as long as the value has them. */
function follow(keys: unknown[], value: unknown): Pick<Failure, 'path' | 'value'> {
  const path: PropertyKey[] = [];
  let inner = value;
  for (const key of keys as PropertyKey[]) {
    if (!catalogue.propertyKey.check(key) || !has(inner, key)) break;
    path.push(key);
    inner = isMap(inner) ? inner.get(key) : safeRead(inner, key);
  }
  return { path, value: inner };
}

/** Nothing but the containers on a path: `{ a: [{}] }` for `a`, `0`. */
const skeletonOf = (path: Path): unknown =>
  path.reduceRight<unknown>(
    (inner, key) => (typeof key === 'number' ? [inner] : { [key]: inner }),
    {},
  );

const outline = (keys: readonly unknown[]): string =>
  keys.map((key) => (typeof key === 'number' ? '' : String(key))).join();

export function schemaNode(schema: unknown): SpecNode {
  const expected = `${standardOf(schema).vendor} schema`;

  function issuesOf(value: unknown): readonly Issue[] | undefined {
    const result = standardOf(schema).validate(value);
    if (!catalogue.thenable.check(result)) return result.issues;
    ignoreRejection(result);
    throw new TypeError(
      `The ${expected} is async, or one of its checks threw. A spec must answer at once.`,
    );
  }

  const node = testNode(
    expected,
    markCustom((value) => !issuesOf(value)),
    [schema],
  );

  function faultOf(issue: Issue, value: unknown): Failure {
    const keys = keysOf(issue);
    const found = follow(keys, value);
    // A key that the value lacks may have been parsed out of its contents. It is the schema's own,
    // and so safe to show, if the schema asks for it of a value with no contents too.
    const isAskedOf = neverThrowing((skeleton) =>
      Boolean(issuesOf(skeleton)?.some((other) => outline(keysOf(other)) === outline(keys))),
    );
    const lacksKey = isObject(found.value) && found.path.length < keys.length;
    const isMissing =
      lacksKey && keys.every(catalogue.propertyKey.check) && isAskedOf(skeletonOf(found.path));
    const hidden = ['its message', issue.message] as const;
    return {
      expected,
      sensitive: hidden,
      ...(isMissing ? { path: keys as Path, value: undefined } : found),
    };
  }

  node.faultsOf = (value, limit): Failure[] => {
    const issues = issuesOf(value);
    // An empty list of issues is still a failure.
    return Array.from(issues?.length ? issues : [{}])
      .slice(0, limit)
      .map((issue) => faultOf(issue, value));
  };
  return node;
}
