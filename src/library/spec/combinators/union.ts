// Unions: `a|b` and `spec.anyOf()`. When a value fails a union, this file finds the branch that the
// value was probably meant to match, so that the message can point to the exact field.
import { neverThrowing } from '../../catalogue/built-in-type';
import { requireArgument } from '../../failure/arguments';
import { describeList } from '../description';
import { parseAll, type NodeBuilder } from '../builder';
import {
  createOperatorNode,
  defineNodeType,
  isAlias,
  reachableNodes,
  type SpecNode,
} from '../node';
import { createFieldNode, readField } from './fields';
import { createLiteralNode, createOneOfNode } from './literals';
import { isAllOf, isOptional } from './logic';

const hasAlternatives = (node: SpecNode): boolean =>
  node.nodeType === UNION ||
  isAlias(node) ||
  isOptional(node) ||
  (isAllOf(node) && node.parts.length === 1);

/** Lists the branches of a node, looking through nested unions and defined types. */
const listAlternatives = (node: SpecNode): SpecNode[] =>
  [...reachableNodes(node, hasAlternatives)].filter((each) => !hasAlternatives(each));

/** A field that accepts only listed values, like `type` in a discriminated union. */
interface Tag {
  readonly field: SpecNode;
  /** The lists of values that `field` consists of. */
  readonly leaves: SpecNode[];
}

/** Finds the tags of one branch, by key. */
export function findTags(branch: SpecNode): Map<PropertyKey, Tag> {
  const tags = new Map<PropertyKey, Tag>();
  for (const node of reachableNodes(branch, (each) => isAllOf(each) || isAlias(each))) {
    if (!node.nodeType.getPartKey) continue;
    node.parts.forEach((field, index) => {
      const leaves = listAlternatives(field);
      const isTag = leaves.every((leaf) => leaf.choiceStyle);
      if (isTag)
        tags.set(node.nodeType.getPartKey?.(node, index) as PropertyKey, { field, leaves });
    });
  }
  return tags;
}

const listValues = (leaves: SpecNode[]): unknown[] => [
  ...new Set(leaves.flatMap((leaf) => leaf.parameters)),
];

const accepts = ({ field, leaves }: Tag, value: unknown): boolean =>
  leaves.some((leaf) => leaf.test?.(value)) ||
  ((value ?? null) === null && [...reachableNodes(field, hasAlternatives)].some(isOptional));

/** Joins the tags into one spec. Its message lists the literals and counts the secret values. */
function mergeTags(tags: Tag[]): SpecNode {
  const leaves = tags.flatMap((tag) => tag.leaves);
  const [listed, counted] = ['literal', 'secret'].map((style) =>
    listValues(leaves.filter((leaf) => leaf.choiceStyle === style)),
  ) as [unknown[], unknown[]];
  const parts = [createLiteralNode(listed), createOneOfNode(counted)].filter(
    (part) => part.parameters.length > 0,
  );
  const node = createUnionNode(parts);
  node.failureDetails = { ...node.failureDetails, isTag: true };
  return node;
}

/** Whether a candidate failed inside the value. For a Standard Schema, its issue's path decides. */
const failsInside = (node: SpecNode, value: unknown): boolean =>
  !node.listFailures || Boolean(node.listFailures(value, 1)[0]?.path.length);

/**
 * Narrows the branches down by the value's tags. Returns the only branch that is left, or a spec
 * for the tag if its value matches no branch, or `undefined` if there is no clear choice.
 */
function selectBranch(
  node: SpecNode,
  value: unknown,
  candidates: SpecNode[],
): SpecNode | undefined {
  const failedInside = candidates.filter((candidate) => failsInside(candidate, value));
  if (failedInside.length === 0) return undefined;
  const tags = new Map(listAlternatives(node).map((branch) => [branch, findTags(branch)]));
  let branches = [...tags.keys()];

  for (const key of new Set([...tags.values()].flatMap((each) => [...each.keys()]))) {
    const getTag = (branch: SpecNode): Tag => tags.get(branch)?.get(key) as Tag;
    const tagged = branches.filter(getTag);
    const valueCount = listValues(tagged.flatMap((branch) => getTag(branch).leaves)).length;
    // A tag that has the same values in every branch does not help to choose one.
    if (tagged.every((branch) => listValues(getTag(branch).leaves).length === valueCount)) continue;

    const chosen = tagged.filter(
      neverThrowing((branch) => accepts(getTag(branch as SpecNode), readField(value, String(key)))),
    );
    if (chosen.length === 1) return chosen[0];
    branches =
      chosen.length > 0
        ? chosen
        : branches.filter((branch) => failedInside.includes(branch) && !getTag(branch));
    if (branches.length === 0) return createFieldNode(key, mergeTags(tagged.map(getTag)));
  }
  const remaining = failedInside.filter((candidate) => branches.includes(candidate));
  return remaining.length === 1 ? remaining[0] : undefined;
}

export const UNION = defineNodeType({ mustMatch: 'one', selectBranch });

export function createUnionNode(
  parts: SpecNode[],
  description = describeList(parts, '|'),
): SpecNode {
  const node = createOperatorNode(UNION, description, parts);
  node.failureDetails = {
    sensitive: parts.find((part) => part.failureDetails?.sensitive)?.failureDetails?.sensitive,
  };
  return node;
}

export const unions = {
  anyOf(...specs: unknown[]): NodeBuilder {
    requireArgument(specs.length > 0, 'specs', 'at least one spec');
    return (parser) => createUnionNode(parseAll(parser, specs));
  },
  // This is a union with one branch. A failure of the value itself is reported with `text`, and a
  // failure inside the value keeps its own message.
  named(text: unknown, spec: unknown): NodeBuilder {
    requireArgument(typeof text === 'string' && text, 'text', 'a non-empty string');
    return (parser) => createUnionNode([parser.parse(spec)], { expected: text });
  },
};
