// What the plugins and the loaders tell a tool about a file that is being bundled.
import { specifierOf } from '../source/paths';
import { runtimePath, type Context, type Format } from '../source/tool';

/** What webpack, Rspack and Turbopack say of the module that a loader has been given. */
export interface Packed {
  readonly _module?: { readonly type?: string } | undefined;
}

const FORMATS: Record<string, Format> = {
  'javascript/esm': 'module',
  'javascript/dynamic': 'commonjs',
};

/** webpack also hands over a script that is imported as text. */
export const isAsset = (packed?: Packed): boolean =>
  packed?._module?.type?.startsWith('javascript/') === false;

export const contextOf = (path: string, written: Context['written'], packed?: Packed): Context => ({
  written,
  format: FORMATS[packed?._module?.type ?? ''],
  runtimeFor: (format) => specifierOf(runtimePath(format), path),
});
