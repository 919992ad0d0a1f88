import * as explaining from 'assert-prime/explain';
import { esbuild, rollup, strip, vite, webpack } from 'assert-prime/strip';

const { code, map } = strip('', { filename: 'a.js', modules: ['node:assert'] });
typeOf(code).is<string>();
typeOf(map?.mappings).is<string | undefined>();
[vite(), rollup({ modules: ['assert-plus'] }), esbuild({ includeNodeModules: true }), webpack()];
// @ts-expect-error
strip('', {});

typeOf(explaining.explain('', { filename: 'a.js', reveal: false }).code).is<string>();
explaining.rspack({ reveal: false, modules: ['assert-plus'] });
