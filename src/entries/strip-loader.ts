// For Turbopack, which takes webpack's loaders and no plugins.
import { loaderOf } from '../tools/bundlers/loader';
import { stripTool } from '../tools/strip/tool';

export default loaderOf(stripTool);
