// The scripts of a Vue or Svelte component.

export const isComponent = (filename: string): boolean => /\.(?:vue|svelte)$/.test(filename);

const ATTRIBUTES = /(?:\s(?:"[^"]*"|'[^']*'|[^"'>])*)?/.source;

// Comments, styles, other tags and Svelte's expressions are matched so that a script in them is none.
const TOKEN = new RegExp(
  [
    /<!--[^]*?-->/.source,
    `(<(script|style)${ATTRIBUTES}>)([^]*?)</\\2\\s*>`,
    `<(/?)([\\w:-]+)${ATTRIBUTES}>`,
    /\{@html[^}]*\}/.source,
  ].join('|'),
  'g',
);

/** A script inside one of these belongs to the page. */
const MARKUP_TAG = /^(?:template|svelte:head)$/;

/** A component with all but its scripts blanked out, so that every offset stays, and their ending. */
export function extractScripts(component: string): [code: string, ending: string] {
  let [code, ending, depth] = ['', '.js', 0];
  for (const match of component.matchAll(TOKEN)) {
    const [matched, tag = '', kind, script, slash, name = ''] = match;
    if (MARKUP_TAG.test(name) && !matched.endsWith('/>')) depth += slash ? -1 : 1;
    // A script of another type holds data, and one with a source belongs to the page.
    if (kind !== 'script' || depth > 0 || /\s(?:src=|type=(?!["']?module))/.test(tag)) continue;
    // The last statement or comment of one script must not run on into the next.
    code = `${code.padEnd(match.index + tag.length)}${script}\n;`;
    ending = /\slang=["']?([jt]sx?)/.exec(tag)?.[1]?.replace(/^/, '.') ?? ending;
  }
  return [code, ending];
}
