// The words for a call, as its author wrote them even if a compiler has been at the code.
import type { Node } from 'oxc-parser';
import type { Wording } from '../../library/introspection';
import { peer } from '../source/peers';
import { unwrap } from '../source/syntax';
import { layOut, oneLine } from './layout';
import type { Parts } from './parts';
import { subjectsOf, type Site } from './sites';

/** A call in the text that is to be quoted. */
export interface Original {
  readonly code: string;
  readonly site: Site;
}

/** Walks two trees side by side, as far as they have the same form. */
function align(compiled: Node, written: Node, twins: Map<Node, Node>): void {
  const [left, right] = [unwrap(compiled), unwrap(written)];
  twins.set(left, written);
  // Istanbul puts a counter before each branch.
  const last =
    left.type === 'SequenceExpression' && right.type !== left.type && left.expressions.at(-1);
  if (last) return (twins.delete(left), align(last, written, twins));
  if (left.type !== right.type) return;
  for (const key of peer('oxc-parser').visitorKeys[left.type] ?? []) {
    const [ours, theirs] = [left, right].map((node) =>
      [(node as unknown as Record<string, Node | null>)[key]].flat(),
    ) as [Node[], Node[]];
    if (ours.length !== theirs.length) continue;
    ours.forEach((child, index) => child && theirs[index] && align(child, theirs[index], twins));
  }
}

export const labelOf = ({ code, site }: Original): string => {
  const [{ start, end }] = subjectsOf(site) as [Node];
  return oneLine(code.slice(start, end));
};

export function wordingOf(
  site: Site,
  { rows, pairs }: Parts,
  { code, site: original }: Original,
): Wording {
  const textOf = ({ start, end }: Pick<Node, 'start' | 'end'>): string => code.slice(start, end);
  const subjects = subjectsOf(original);
  const twins = new Map<Node, Node>();
  subjectsOf(site).forEach((subject, index) => align(subject, subjects[index] as Node, twins));
  const twinOf = ({ node }: { node: Node }): Node | undefined => twins.get(unwrap(node));

  const { node } = original.call;
  const callee = textOf(node.callee);
  const hasMessage = node.arguments.length > subjects.length;
  const checked = textOf({
    start: (subjects[0] as Node).start,
    end: (subjects.at(-1) as Node).end,
  });
  const line = code.slice(code.lastIndexOf('\n', node.start) + 1, node.start);
  // What only the compiler wrote is left out.
  const shown = rows.filter(twinOf);
  const { heading, labels } = layOut(
    hasMessage ? `${callee}(${checked})` : textOf(node),
    /^[ \t]*/.exec(line)?.[0] ?? '',
    shown.map((row) => textOf(twinOf(row) as Node)),
  );
  const nameOf = (twin: Node): string => oneLine(textOf(twin));
  return {
    callee,
    heading,
    names: site.kind === 'comparison' ? subjects.map(nameOf) : [],
    rows: shown.map(({ path }, index) => [labels[index] as string, ...path]),
    pairs: pairs
      .filter((pair) => pair.every(twinOf))
      .map(([a, b]) => [
        nameOf(twinOf(a) as Node),
        nameOf(twinOf(b) as Node),
        a.path[0],
        b.path[0],
      ]),
  };
}
