// Applies explain's edits, which add text around nodes. None adds a line, so line numbers stay.
import type { MagicString } from 'magic-string';
import type { Node } from 'oxc-parser';

/**
 * Text to put around a node, or in place of it. If two wrap one node, the lower layer is outside.
 */
export interface Wrap {
  readonly node: Pick<Node, 'start' | 'end'>;
  readonly layer: number;
  readonly before: string;
  readonly after: string;
  readonly replacement?: string;
}

// The layers. `CALL` is innermost, because a rewritten call may itself be a part of another call.
export const [SCOPE, LIST, ARGUMENT, COPY, PART, CALL] = [0, 1, 2, 3, 4, 5];

/** Also escapes `<`, which could end an inline script, and characters that cannot be seen. */
export const stringLiteral = (text: string): string =>
  JSON.stringify(text).replace(
    /[<\u2028\u2029\u2063]/g,
    (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

export function applyWraps(output: MagicString, wraps: Wrap[]): void {
  // From the outside in, so that the text nests as the nodes do.
  wraps.sort((a, b) => a.node.start - b.node.start || b.node.end - a.node.end || a.layer - b.layer);
  const starts = new Map<number, { text: string; replaced?: Wrap }>();
  for (const wrap of wraps) {
    const start = starts.get(wrap.node.start) ?? { text: '' };
    start.text += wrap.before;
    if (wrap.replacement !== undefined) start.replaced = wrap;
    starts.set(wrap.node.start, start);
  }
  // Inserted text has no mapping, and coverage would lose a range that starts with it. So the text
  // replaces the node's first character, and repeats it.
  starts.forEach(({ text, replaced }, start) => {
    const own = replaced?.replacement ?? output.original.charAt(start);
    output.update(start, replaced?.node.end ?? start + 1, text + own);
  });
  for (const { node, after } of wraps) output.prependLeft(node.end, after);
}
