// Lets a schema from another library, such as Zod, be used as a spec. It must implement Standard
// Schema v1 (https://standardschema.dev).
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
} from '../../language/values';
import { ignoreRejection } from '../../modes/no-ops';
import type { SpecNode } from '../node';
import { createTestNode } from './leaves';

interface Issue {
  readonly message?: unknown;
  readonly path?: readonly unknown[];
}

interface StandardProps {
  readonly vendor: string;
  validate(value: unknown): { issues?: readonly Issue[] };
}

const getStandardProps = (schema: unknown): StandardProps =>
  (schema as AnyRecord)['~standard'] as StandardProps;

export function isSchema(spec: unknown): boolean {
  const standard = isReference(spec) && spec['~standard'];
  return isReference(standard) && isFunction(standard.validate);
}

const getIssueKeys = ({ path }: Issue): unknown[] =>
  Array.from(path ?? [], (step) => (isObject(step) ? step.key : step));

const isMap = catalogue.map.check as (value: unknown) => value is Map<unknown, unknown>;

const hasKey = (container: unknown, key: PropertyKey): boolean | undefined =>
  tryOrUndefined(() => (isMap(container) ? container.has(key) : key in (container as object)));

/** Follows the keys into the value, and stops at the first key that is missing. */
function followPath(keys: unknown[], value: unknown): Pick<Failure, 'path' | 'value'> {
  const path: PropertyKey[] = [];
  let inner = value;
  for (const key of keys as PropertyKey[]) {
    if (!catalogue.propertyKey.check(key) || !hasKey(inner, key)) break;
    path.push(key);
    inner = isMap(inner) ? inner.get(key) : safeRead(inner, key);
  }
  return { path, value: inner };
}

/** Creates a value that has only the containers of a path: `{ a: [{}] }` for `['a', 0]`. */
const createSkeleton = (path: Path): unknown =>
  path.reduceRight<unknown>(
    (inner, key) => (typeof key === 'number' ? [inner] : { [key]: inner }),
    {},
  );

/** Turns a path into a string that is the same for every array index. */
const toPathPattern = (keys: readonly unknown[]): string =>
  keys.map((key) => (typeof key === 'number' ? '' : String(key))).join();

export function createSchemaNode(schema: unknown): SpecNode {
  const expected = `${getStandardProps(schema).vendor} schema`;

  function findIssues(value: unknown): readonly Issue[] | undefined {
    const result = getStandardProps(schema).validate(value);
    if (!catalogue.thenable.check(result)) return result.issues;
    ignoreRejection(result);
    throw new TypeError(
      `The ${expected} is async, or one of its checks threw. A spec must answer at once.`,
    );
  }

  const node = createTestNode(expected, (value) => !findIssues(value), [schema]);
  node.runsUserCode = true;

  function toFailure(issue: Issue, value: unknown): Failure {
    const keys = getIssueKeys(issue);
    const found = followPath(keys, value);
    // A key that the value lacks may be secret: the schema may have parsed it out of the value's
    // contents. If the schema reports the same key for an empty value too, then the key comes from
    // the schema and is safe to show.
    const isAlsoReportedFor = neverThrowing((skeleton) =>
      Boolean(
        findIssues(skeleton)?.some(
          (other) => toPathPattern(getIssueKeys(other)) === toPathPattern(keys),
        ),
      ),
    );
    const lacksKey = isObject(found.value) && found.path.length < keys.length;
    const isMissing =
      lacksKey &&
      keys.every(catalogue.propertyKey.check) &&
      isAlsoReportedFor(createSkeleton(found.path));
    const sensitive = ['its message', issue.message] as const;
    return {
      expected,
      sensitive,
      ...(isMissing ? { path: keys as Path, value: undefined } : found),
    };
  }

  node.listFailures = (value, limit): Failure[] => {
    const issues = findIssues(value);
    // An empty list of issues is still a failure.
    return Array.from(issues?.length ? issues : [{}])
      .slice(0, limit)
      .map((issue) => toFailure(issue, value));
  };
  return node;
}
