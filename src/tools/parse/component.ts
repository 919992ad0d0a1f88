// Finds the scripts of a Vue or Svelte component.

export const isComponent = (filename: string): boolean => /\.(?:vue|svelte)$/.test(filename);

const ATTRIBUTES = /(?:\s(?:"[^"]*"|'[^']*'|[^"'>])*)?/.source;

// Comments, styles, other tags and Svelte's `{@html}` are matched only so that
// a `<script>` inside them is skipped.
const TOKEN = new RegExp(
  [
    /<!--[^]*?-->/.source,
    `(<(script|style)${ATTRIBUTES}>)([^]*?)</\\2\\s*>`,
    `<(/?)([\\w:-]+)${ATTRIBUTES}>`,
    /\{@html[^}]*\}/.source,
  ].join('|'),
  'g',
);

/** A script inside one of these tags is part of the page, and is not the component's own code. */
const MARKUP_TAG = /^(?:template|svelte:head)$/;

/**
 * Returns the component with everything but its scripts replaced by spaces, so that offsets stay
 * the same. It also returns the file extension that goes with the scripts' language.
 */
export function extractScripts(component: string): [code: string, extension: string] {
  let [code, ending, depth] = ['', '.js', 0];
  for (const match of component.matchAll(TOKEN)) {
    const [matched, tag = '', kind, script, slash, name = ''] = match;
    if (MARKUP_TAG.test(name) && !matched.endsWith('/>')) depth += slash ? -1 : 1;
    // A script with another `type` holds data, and one with `src` is loaded by the page.
    if (kind !== 'script' || depth > 0 || /\s(?:src=|type=(?!["']?module))/.test(tag)) continue;
    // The last statement or comment of one script must not run on into the next.
    code = `${code.padEnd(match.index + tag.length)}${script}\n;`;
    ending = /\slang=["']?([jt]sx?)/.exec(tag)?.[1]?.replace(/^/, '.') ?? ending;
  }
  return [code, ending];
}
