// TypeScript's types can spell the name of an imported assertion without using it.
const { explain } = require('assert-prime/explain');
const { strip } = require('assert-prime/strip');
const { expect } = require('chai');

const IMPORT = "import { port, ok } from 'assert-prime';";
const options = { filename: 'a.ts' };

/** These have a name of their own that is spelt like an import. */
const UNRELATED = [
  'type M = new (port: number) => object;',
  'type M = abstract new (...port: number[]) => object;',
  'interface I { new (port: number): object; (ok: 1): void; m(port: 1): void }',
  'interface I { [port: string]: number }',
  'class C { [port: string]: number }',
  "type T = typeof import('x').ok;",
  "type T = import('x').ok.port;",
  'type F = ({ port }: O) => void;',
  'type F = ([port, ...ok]: O) => void;',
  'interface I { m({ a: [port] }: O): void; set a({ ok }: O) }',
  'type G = (port: unknown) => asserts port is number;',
  'type T = [port: number, ok?: boolean];',
  'type T = { [port in K]: 1 };',
  'declare function f(port: number, { ok }: O): void;',
  'abstract class A { abstract m(port: number): void; abstract ok: 1 }',
];

/** These may refer to an import, which must then stay. */
const REFERRING = [
  'type T = typeof port;',
  'type T = ReturnType<typeof ok.call>;',
  'interface I extends port {}',
  'class C implements port.Inner {}',
  'declare class C extends port {}',
  'interface I { [port.name]: 1; [ok](ok: 1): void }',
  'function f<port>(a: port): port { return a as port; }',
  'type T<A> = A extends (infer port)[] ? port : never;',
  'import alias = port.inner;',
];

describe('a type', () => {
  for (const type of [...UNRELATED, ...REFERRING]) {
    it(`is never edited, and hides no assertion: ${type}`, () => {
      const source = `${IMPORT}\n${type}\nport(x);`;
      const header = UNRELATED.includes(type) ? 'export {};' : IMPORT;
      expect(strip(source, options)).to.deep.include({
        code: `${header}\n${type}\n;`,
        warnings: [],
      });
      expect(explain(source, options).code).to.equal(source.replace('(x)', '(x,"\\u2063x")'));
    });
  }
});

describe('code inside TypeScript syntax', () => {
  for (const code of [
    'namespace A.B { port(x); }',
    'enum E { A = (port(x), 1) }',
    'class C { constructor(private a = port(x)) {} }',
    'class C { m(@Check(port(x)) port: number) {} }',
    'const a = <T>(port(x) as U satisfies V)!;',
    'export = () => { port(x); };',
  ]) {
    it(`is stripped: ${code}`, () => {
      expect(strip(`${IMPORT} ${code}`, options).code).not.to.match(/port\(x\)|assert-prime/);
    });
  }
});

describe('a decorated class that is exported', () => {
  for (const start of [
    '@dec export class A {}',
    '@a @b() export default class {}',
    'export @dec class A {}',
  ]) {
    it(`can start a file that is explained: ${start}`, () => {
      const { code, warnings } = explain(`${start}\n${IMPORT} ok(a < b);`, options);
      expect(warnings).to.equal(undefined);
      expect(code)
        .to.match(/^import/)
        .and.include(`;${start}\n`);
    });
  }
});
