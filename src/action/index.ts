import { runAsProcess } from '../process.ts';
import { runAction } from './run.ts';

runAsProcess(runAction);
