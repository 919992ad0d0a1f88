// Unions, and how they find the branch that a bad value was meant for.
import { neverThrowing } from '../../catalogue/built-in-type';
import { requireArgument } from '../../failure/arguments';
import { describeList } from '../description';
import {
  createOperatorNode,
  defineKind,
  isTypeReference,
  parseAll,
  reachableNodes,
  type SpecNode,
  type NodeBuilder,
} from '../node';
import { fieldNode, fieldOf } from './fields';
import { literalNode, oneOfNode } from './literals';
import { isAllOf, isOptional } from './logic';

const branches = (node: SpecNode): boolean =>
  node.kind === UNION ||
  isTypeReference(node) ||
  isOptional(node) ||
  (isAllOf(node) && node.parts.length === 1);

/** What a node offers a choice between, through nested unions and defined types. */
const alternativesOf = (node: SpecNode): SpecNode[] =>
  [...reachableNodes(node, branches)].filter((each) => !branches(each));

/** A field that passes only listed values. */
interface Tag {
  readonly field: SpecNode;
  readonly leaves: SpecNode[];
}

export function tagsOf(shape: SpecNode): Map<PropertyKey, Tag> {
  const tags = new Map<PropertyKey, Tag>();
  for (const node of reachableNodes(shape, (each) => isAllOf(each) || isTypeReference(each))) {
    if (!node.kind.keyOf) continue;
    node.parts.forEach((field, index) => {
      const leaves = alternativesOf(field);
      const isTag = leaves.every((leaf) => leaf.choices);
      if (isTag) tags.set(node.kind.keyOf?.(node, index) as PropertyKey, { field, leaves });
    });
  }
  return tags;
}

const valuesOf = (leaves: SpecNode[]): unknown[] => [
  ...new Set(leaves.flatMap((leaf) => leaf.details)),
];

const accepts = ({ field, leaves }: Tag, value: unknown): boolean =>
  leaves.some((leaf) => leaf.test?.(value)) ||
  ((value ?? null) === null && [...reachableNodes(field, branches)].some(isOptional));

/** All of the tags as one spec, which lists the literals and counts the rest. */
function anyTag(tags: Tag[]): SpecNode {
  const leaves = tags.flatMap((tag) => tag.leaves);
  const [listed, counted] = ['literal', 'secret'].map((choices) =>
    valuesOf(leaves.filter((leaf) => leaf.choices === choices)),
  ) as [unknown[], unknown[]];
  const parts = [literalNode(listed), oneOfNode(counted)].filter((part) => part.details.length > 0);
  const node = unionNode(parts);
  node.about = { ...node.about, isTag: true };
  return node;
}

/** A schema is taken at its word for where the fault lies. */
const failsDeeper = (node: SpecNode, value: unknown): boolean =>
  !node.faultsOf || Boolean(node.faultsOf(value, 1)[0]?.path.length);

function meant(node: SpecNode, value: unknown, suspects: SpecNode[]): SpecNode | undefined {
  const deeper = suspects.filter((suspect) => failsDeeper(suspect, value));
  if (deeper.length === 0) return undefined;
  const tags = new Map(alternativesOf(node).map((shape) => [shape, tagsOf(shape)]));
  let shapes = [...tags.keys()];

  for (const key of new Set([...tags.values()].flatMap((each) => [...each.keys()]))) {
    const tagOf = (shape: SpecNode): Tag => tags.get(shape)?.get(key) as Tag;
    const tagged = shapes.filter(tagOf);
    const valueCount = valuesOf(tagged.flatMap((shape) => tagOf(shape).leaves)).length;
    // A field that is the same in every branch tells none apart.
    if (tagged.every((shape) => valuesOf(tagOf(shape).leaves).length === valueCount)) continue;

    const chosen = tagged.filter(
      neverThrowing((shape) => accepts(tagOf(shape as SpecNode), fieldOf(value, String(key)))),
    );
    if (chosen.length === 1) return chosen[0];
    shapes =
      chosen.length > 0
        ? chosen
        : shapes.filter((shape) => deeper.includes(shape) && !tagOf(shape));
    if (shapes.length === 0) return fieldNode(key, anyTag(tagged.map(tagOf)));
  }
  const left = deeper.filter((suspect) => shapes.includes(suspect));
  return left.length === 1 ? left[0] : undefined;
}

export const UNION = defineKind({ needs: 'one', meant });

export function unionNode(parts: SpecNode[], description = describeList(parts, '|')): SpecNode {
  const node = createOperatorNode(UNION, description, parts);
  node.about = { sensitive: parts.find((part) => part.about?.sensitive)?.about?.sensitive };
  return node;
}

export const unions = {
  anyOf(...specs: unknown[]): NodeBuilder {
    requireArgument(specs.length > 0, 'specs', 'at least one spec');
    return (parser) => unionNode(parseAll(parser, specs));
  },
  // A union of one: its text stands for any fault of the value itself, and a deeper one is kept.
  named(text: unknown, spec: unknown): NodeBuilder {
    requireArgument(typeof text === 'string' && text, 'text', 'a non-empty string');
    return (parser) => unionNode([parser.parse(spec)], { expected: text });
  },
};
