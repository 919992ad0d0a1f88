// One tool as a loader.
import { composeMaps, type SourceMap } from '../source/maps';
import { SCRIPT, type Tool } from '../source/tool';
import { prepare, runBundled, type BundlerOptions, type WebpackModuleInfo } from './transform';

export interface LoaderContext<Options> extends WebpackModuleInfo {
  readonly resourcePath: string;
  getOptions(): Options;
  emitWarning(warning: Error): void;
  callback(error: null, code: string, map?: SourceMap | string | null): void;
}

export const createLoader = <Options extends BundlerOptions>(toolFor: (options: Options) => Tool) =>
  function loader(
    this: LoaderContext<Options>,
    code: string,
    earlier?: SourceMap | string | null,
  ): void {
    const [tool, includes] = prepare(toolFor, this.getOptions());
    const path = this.resourcePath;
    const warn = (message: string): void => this.emitWarning(new Error(message));
    // Any other file has been made a script by an earlier loader.
    const filename = SCRIPT.test(path) ? path : `${path}.js`;
    const result = includes(path)
      ? runBundled(tool, code, path, filename, { packed: this, warn })
      : undefined;
    if (!result?.map) return this.callback(null, code, earlier);
    this.callback(null, result.code, earlier ? composeMaps(result.map, earlier) : result.map);
  };
