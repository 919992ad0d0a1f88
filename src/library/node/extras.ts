import { richPreview } from '../explanation/rich-preview';
import { emitAtOnce } from './emit';

/** What `warn` and `reveal` gain under Node. A page has no environment to ask for either. */
export const EXTRAS = { emitter: emitAtOnce, show: richPreview };
