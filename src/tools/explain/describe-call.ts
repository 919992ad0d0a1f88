// Builds the fixed text of a call's explanation. It quotes the author's source, even if a compiler
// has changed the code since.
import type { Node } from 'oxc-parser';
import type { CallDescription } from '../../library/introspection';
import { childFields, childrenAt, unwrap } from '../parse/syntax';
import { isTooLongForLabel, layOut, oneLine } from './layout';
import type { Parts } from './parts';
import { checkedArguments, type CallSite } from './call-sites';

/** A call as the author wrote it, with the text of its file. */
export interface Original {
  readonly code: string;
  readonly site: CallSite;
}

/**
 * Maps each compiled node to the node that the author wrote, as far as the trees have one shape.
 */
function align(compiled: Node, written: Node, originals: Map<Node, Node>): void {
  const [left, right] = [unwrap(compiled), unwrap(written)];
  originals.set(left, written);
  // Istanbul puts a counter before each branch.
  const last =
    left.type === 'SequenceExpression' && right.type !== left.type && left.expressions.at(-1);
  if (last) return (originals.delete(left), align(last, written, originals));
  if (left.type !== right.type) return;
  for (const key of childFields(left)) {
    const [ours, theirs] = [left, right].map((node) => [childrenAt(node, key)].flat()) as [
      Node[],
      Node[],
    ];
    if (ours.length !== theirs.length) continue;
    ours.forEach(
      (child, index) => child && theirs[index] && align(child, theirs[index], originals),
    );
  }
}

export const createLabel = ({ code, site }: Original): string => {
  const [{ start, end }] = checkedArguments(site) as [Node];
  return oneLine(code.slice(start, end));
};

function indentationAt(code: string, offset: number): string {
  const line = code.slice(code.lastIndexOf('\n', offset) + 1, offset);
  return line.slice(0, line.search(/[^ \t]|$/));
}

export function describeCall(
  site: CallSite,
  { rows, pairs }: Parts,
  { code, site: original }: Original,
): CallDescription {
  const sourceText = ({ start, end }: Pick<Node, 'start' | 'end'>): string =>
    code.slice(start, end);
  const subjects = checkedArguments(original);
  const originals = new Map<Node, Node>();
  checkedArguments(site).forEach((subject, index) =>
    align(subject, subjects[index] as Node, originals),
  );
  const findOriginal = ({ node }: { node: Node }): Node | undefined => originals.get(unwrap(node));

  const { node } = original.call;
  const callee = sourceText(node.callee);
  const hasMessage = node.arguments.length > subjects.length;
  const checked = sourceText({
    start: (subjects[0] as Node).start,
    end: (subjects.at(-1) as Node).end,
  });
  const call = hasMessage ? `${callee}(${checked})` : sourceText(node);
  // Node's own message has both compared values, so a cut copy of an argument would add nothing.
  const printed = site.kind === 'comparison' && !hasMessage ? subjects : [];
  const isRepeated = (written: Node): boolean =>
    printed.includes(written) && isTooLongForLabel(sourceText(written));
  const shown = rows.filter((row) => {
    const written = findOriginal(row);
    // A part that only the compiler wrote would mean nothing to the reader.
    return written && !isRepeated(written);
  });
  const { heading, labels } = layOut(
    call,
    // Only a call of several lines needs this search, which is slow in a minified file.
    call.includes('\n') ? indentationAt(code, node.start) : '',
    shown.map((row) => sourceText(findOriginal(row) as Node)),
  );
  const displayName = (written: Node): string => oneLine(sourceText(written));
  return {
    callee,
    heading,
    names: site.kind === 'comparison' ? subjects.map(displayName) : [],
    rows: shown.map(({ path }, index) => [labels[index] as string, ...path]),
    memberKeys: shown.map(({ memberKey }) => memberKey ?? null),
    pairs: pairs
      .filter((pair) => pair.every(findOriginal))
      .map(([a, b]) => [
        displayName(findOriginal(a) as Node),
        displayName(findOriginal(b) as Node),
        a.path[0],
        b.path[0],
      ]),
  };
}
