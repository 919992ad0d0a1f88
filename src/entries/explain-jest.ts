// For Jest's `transform` setting. Jest reads the default export.
import { createTransformer } from '../tools/explain/jest';

export { createTransformer };
export default { createTransformer };
