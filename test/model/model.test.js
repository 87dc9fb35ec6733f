import { testModel } from './model-case.js';
import { CLOUDFLARE } from './stage.js';

testModel(CLOUDFLARE, 1, 200);
