// Standard Schema v1 (https://standardschema.dev), in the direction of other libraries' schemas.
import { catalogue } from '../../catalogue';
import { read, UNREADABLE } from '../../failure/describe';
import type { Fault } from '../../failure/error';
import { isFunction, isObject, isReference, type Members } from '../../language/realm';
import { silence } from '../../modes/off';
import { markCustom } from '../../registry/type';
import type { SpecNode } from '../node';
import { testNode } from './leaves';

interface Issue {
  readonly path?: readonly unknown[];
}

interface Standard {
  readonly vendor: string;
  validate(value: unknown): { issues?: readonly Issue[] };
}

const standardOf = (schema: unknown): Standard => (schema as Members)['~standard'] as Standard;

export function isSchema(spec: unknown): boolean {
  const standard = isReference(spec) && spec['~standard'];
  return isReference(standard) && isFunction(standard.validate);
}

const keysOf = ({ path = [] }: Issue): unknown[] =>
  Array.from(path ?? [], (step) => (isObject(step) ? step.key : step));

function follow(keys: unknown[], value: unknown): Pick<Fault, 'path' | 'value'> {
  const path: PropertyKey[] = [];
  let inner = value;
  for (const key of keys) {
    if (!catalogue.propertyKey.check(key) || inner === UNREADABLE) break;
    path.push(key as PropertyKey);
    if (catalogue.map.check(inner)) inner = (inner as Map<unknown, unknown>).get(key);
    else inner = isReference(inner) ? read(inner, key as PropertyKey) : undefined;
  }
  return { path, value: inner };
}

export function schemaNode(schema: unknown): SpecNode {
  const expected = `${standardOf(schema).vendor} schema`;

  function issuesOf(value: unknown): readonly Issue[] | undefined {
    const result = standardOf(schema).validate(value);
    if (!catalogue.thenable.check(result)) return result.issues;
    silence(result);
    throw new TypeError(`The ${expected} is async, and a spec must answer at once.`);
  }

  const node = testNode(
    expected,
    markCustom((value) => !issuesOf(value)),
    [schema],
  );
  // The schema's own messages are left out, as they often quote the value.
  node.faultsOf = function* (value): Iterable<Fault> {
    const issues = issuesOf(value);
    // An empty list of issues is still a failure.
    for (const issue of issues?.length ? issues : [{}]) {
      yield { expected, ...follow(keysOf(issue), value) };
    }
  };
  return node;
}
