// The calls to explain or to label, with the text that a failure shows for each.
import type { CallExpression, Node } from 'oxc-parser';
import { analyse, type Analysis } from '../source/analyse';
import { meaningOfMember, takesLabel, type MeaningOf } from '../source/meaning';
import { isOwnModule } from '../source/options';
import { isCallOf, type Place } from '../source/scope';
import { widen } from '../source/syntax';
import type { Use } from '../source/trace';
import { layOut, oneLine, type Wording } from './layout';
import { partsOf, type Part, type Standing } from './parts';

export interface Site {
  readonly call: Place<CallExpression>;
  /** The member that is called, which is `ok` for `assert()` itself. */
  readonly member: string;
  readonly parts: Part[];
  /** For a type assertion, `heading` is its label. */
  readonly wording: Wording;
}

const meaningOf: MeaningOf = (holder, name) =>
  name === 'always' && meaningOfMember(holder, 'strict') === 'module'
    ? 'module'
    : meaningOfMember(holder, name);

/** `require(…)`, as it is or inside a compiler's helper. */
const requires = (node: Node | null | undefined): boolean =>
  node?.type === 'CallExpression' &&
  (isCallOf(node, 'require') || isCallOf(node.arguments[0], 'require'));

function siteOf({ code, names }: Analysis, use: Use): Site[] {
  const { parent, key } = widen(use.place);
  const { node } = parent;
  if (key !== 'callee' || node.type !== 'CallExpression') return [];
  const call = parent as Place<CallExpression>;
  const [first, ...rest] = node.arguments;
  if (!first || node.arguments.some(({ type }) => type === 'SpreadElement')) return [];
  const textOf = ({ start, end }: Pick<Node, 'start' | 'end'>): string => code.slice(start, end);

  function standingOf(name: Node): Standing {
    const declared = names.variables.get(name)?.declarations[0]?.parent.node;
    if (!declared) return 'global';
    const isModule =
      declared.type === 'ImportNamespaceSpecifier' ||
      (declared.type === 'VariableDeclarator' &&
        declared.id.type === 'Identifier' &&
        requires(declared.init));
    return isModule ? 'module' : 'variable';
  }
  const parts = partsOf(first, standingOf);

  if (use.meaning !== 'module' && use.meaning !== 'namespace' && use.name !== 'ok') {
    // An argument with no parts, such as a literal, makes no name.
    if (
      rest.length > 0 ||
      parts.length === 0 ||
      !isOwnModule(use.module) ||
      !takesLabel(use.meaning, use.name)
    )
      return [];
    return [
      {
        call,
        member: use.name,
        parts: [],
        wording: { heading: oneLine(textOf(first)), labels: [] },
      },
    ];
  }
  // Further arguments fill in a format, which the explanation would become part of.
  if (rest.length > 1) return [];

  const indent =
    /^[ \t]*/.exec(code.slice(code.lastIndexOf('\n', node.start) + 1, node.start))?.[0] ?? '';
  const source = rest.length > 0 ? `${textOf(node.callee)}(${textOf(first)})` : textOf(node);
  return [
    {
      call,
      member: 'ok',
      parts,
      wording: layOut(
        source,
        indent,
        parts.map((part) => textOf(part.node)),
      ),
    },
  ];
}

export function findSites(
  code: string,
  filename: string,
  modules: Set<string>,
): [Site[], Analysis?] {
  const found = analyse(code, filename, modules, meaningOf);
  const sites = found?.uses.flatMap((use) => siteOf(found, use)) ?? [];
  return [sites.sort((a, b) => a.call.node.end - b.call.node.end), found];
}

/** Words the sites of compiled code as their author wrote them, wherever the two correspond. */
export function reword(sites: Site[], written: Site[]): Site[] {
  const membersOf = (each: Site[]): string => each.map(({ member }) => member).join();
  if (membersOf(sites) !== membersOf(written)) return sites;
  return sites.map((site, index) => {
    const { parts, wording } = written[index] as Site;
    return parts.length === site.parts.length ? { ...site, wording } : site;
  });
}
