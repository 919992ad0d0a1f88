// `assert-prime/explain/loader`, for Turbopack, which takes webpack loaders but no plugins.
import { createLoader } from '../tools/bundlers/loader';
import { createExplainTool } from '../tools/explain/explain';

export default createLoader(createExplainTool);
