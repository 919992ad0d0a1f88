// Rewrites a call so that it catches its parts in local variables, and touches them only on failure:
//   assert(a.b < c)  becomes  {let v,p0,p1;assert(v=((p0=a.b)<(p1=c)),v?void 0:helper(…,p0,p1))}
// The call itself stays, so the switch, `warn` and `observe` apply. No line break is added.
import type { Node, Program } from 'oxc-parser';
import { isFunctionNode, type Place } from '../source/scope';
import { widen } from '../source/syntax';
import type { Site } from './sites';

export const HELPER = '__assertPrimeExplain';

/** Text around a node. Of two around the same one, the lower layer is outside. */
export interface Wrap {
  readonly node: Pick<Node, 'start' | 'end'>;
  readonly layer: number;
  readonly before: string;
  readonly after: string;
}

const [SCOPE, ARGUMENT, PART] = [0, 1, 2];

export const literal = (text: string): string =>
  JSON.stringify(text).replace(
    /[<\u2028\u2029]/g,
    (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

/** Text before the first statement, as directives must stay first. */
export function atTop({ body }: Program, text: string): Wrap {
  const first = body.find(
    (statement) => !('directive' in statement && statement.directive),
  ) as Node;
  return { node: first, layer: -1, before: `;${text};`, after: '' };
}

const BLOCKS = /^(?:Program|StaticBlock|TSModuleBlock)$/;
const FIELDS = /^(?:PropertyDefinition|AccessorProperty)$/;

/** Where to declare variables so that each run of the call has its own, even in recursion or across an `await`. */
function homeOf(call: Place): Place {
  const { parent } = widen(call);
  if (parent.node.type === 'ExpressionStatement') return parent;
  for (let place = call; ; place = place.parent) {
    const { type } = place.parent.node;
    // These have no statements, and no `await` or `yield` either, so the call can get a function of its own.
    if (place.key === 'params' || (place.key === 'value' && FIELDS.test(type))) return call;
    if (isBody(place)) return place;
    if (BLOCKS.test(type)) return place.parent;
  }
}

const isBody = ({ key, parent }: Place): boolean => key === 'body' && isFunctionNode(parent.node);

function declare(home: Place, names: string): Wrap {
  const { node } = home;
  const around = (before: string, after: string): Wrap => ({ node, layer: SCOPE, before, after });
  if (node.type === 'Program') return atTop(node, `var ${names}`);
  if (node.type === 'ExpressionStatement') return around(`{let ${names};`, '}');
  if (node.type === 'BlockStatement' || BLOCKS.test(node.type)) {
    return { ...around('', `;var ${names};`), node: { start: node.start, end: node.end - 1 } };
  }
  return isBody(home) ? around(`{var ${names};return(`, ')}') : around(`((${names})=>`, ')()');
}

function wrapsFor(
  { call, member, parts, wording }: Site,
  id: number,
  variables: Map<Place, string[]>,
): Wrap[] {
  const [first, message] = call.node.arguments as [Node, Node?];
  if (member !== 'ok')
    return [{ node: first, layer: ARGUMENT, before: '', after: `,${literal(wording.heading)}` }];

  const [verdict, own, ...caught] = ['v', 'm', ...parts.keys()].map((name) => `__ap${id}_${name}`);
  // The helper stands for a part that has not been evaluated.
  const unset = caught.filter((_name, index) => parts[index]?.isConditional);
  const reset = unset.length > 0 ? `${unset.join('=')}=${HELPER},` : '';
  const rows = caught
    .map((name, index) => `,${literal(wording.labels[index] as string)},${name}`)
    .join('');
  const chosen = (given: string): string =>
    `${verdict}?${given}:${HELPER}(${HELPER},${given},${literal(wording.heading)}${rows})`;

  const home = homeOf(call);
  variables.set(home, (variables.get(home) ?? []).concat([verdict, own, ...caught] as string[]));
  return [
    {
      node: first,
      layer: ARGUMENT,
      before: `${verdict}=(${reset}`,
      after: message ? ')' : `),${chosen('void 0')}`,
    },
    ...(message
      ? [
          {
            node: message,
            layer: ARGUMENT,
            before: `(${own}=(0,`,
            after: `),${chosen(own as string)})`,
          },
        ]
      : []),
    ...parts.map(({ node }, index) => ({
      node,
      layer: PART,
      before: `(${caught[index]}=`,
      after: ')',
    })),
  ];
}

export function instrument(sites: Site[]): Wrap[] {
  const variables = new Map<Place, string[]>();
  const wraps = sites.flatMap((site, id) => wrapsFor(site, id, variables));
  return [...wraps, ...Array.from(variables, ([home, names]) => declare(home, names.join()))];
}
