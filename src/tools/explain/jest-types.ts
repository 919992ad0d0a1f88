// Jest's transformer interface. It is declared here so that the types compile without Jest.

export interface Transformed {
  code: string;
  map?: object | string | null | undefined;
}

/** What Jest passes to a transformer with each file. */
interface TransformOptions {
  config: { automock?: boolean; rootDir?: string };
  configString: string;
  instrument?: boolean;
  supportsStaticESM?: boolean;
  transformerConfig?: unknown;
}

export type FileArguments = [source: string, filename: string, options: TransformOptions];

/** The part of Jest's transformer interface that we use and provide. */
export interface Transformer {
  canInstrument?: boolean | undefined;
  getCacheKey?(...file: FileArguments): string;
  getCacheKeyAsync?(...file: FileArguments): Promise<string>;
  process(...file: FileArguments): Transformed;
  processAsync?(...file: FileArguments): Promise<Transformed>;
}
