// The specs whose parts judge the value itself.
import { requireArgument } from '../../failure/misuse';
import { defineKind, joinExpected, parseAll, SpecNode, unless, type Build } from '../node';

const OPTIONAL = defineKind({
  itemsOf: (value, { parts }) => (value === undefined || value === null ? [] : parts),
  write: (code, { part }, v) => `if(${v}!==undefined&&${v}!==null){${code.require(part, v)}}`,
});

export const isOptional = ({ kind }: SpecNode): boolean => kind === OPTIONAL;

export const optionalNode = (part: SpecNode): SpecNode =>
  new SpecNode(OPTIONAL, `${part.expected}?`, undefined, [part]);

const ALL = defineKind({});

const ANY = defineKind({
  needs: 'one',
  write: (code, { parts }, v) => unless(parts.map((part) => code.fits(part, v)).join('||')),
});

export const anyOfNode = (parts: SpecNode[]): SpecNode =>
  new SpecNode(ANY, joinExpected(parts, '|'), undefined, parts);

const NOT = defineKind({
  needs: 'none',
  write: (code, { part }, v) => unless(`!${code.fits(part, v)}`),
});

function joining(specs: unknown[], join: (parts: SpecNode[]) => SpecNode): Build {
  requireArgument(specs.length > 0, 'specs', 'at least one spec');
  return (parser) => join(parseAll(parser, specs));
}

export const logic = {
  optional:
    (spec: unknown): Build =>
    (parser) =>
      optionalNode(parser.parse(spec)),
  anyOf: (...specs: unknown[]): Build => joining(specs, anyOfNode),
  allOf: (...specs: unknown[]): Build =>
    joining(specs, (parts) => new SpecNode(ALL, joinExpected(parts, ' and '), undefined, parts)),
  not:
    (spec: unknown): Build =>
    (parser) => {
      const part = parser.parse(spec);
      return new SpecNode(NOT, `not ${part.expected}`, undefined, [part]);
    },
};
