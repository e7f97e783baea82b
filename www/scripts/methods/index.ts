import { experiment } from '../../page/compare/experiment.js';
import { trialsToCSV } from '../../page/compare/trials.js';
import { init } from '../../src/index.js';
import { claims } from './claims.js';
import { precision } from './precision.js';

await init();

export default {
  claims,
  precision,
  csv: () => trialsToCSV([...experiment()].filter((trial) => trial !== undefined)),
};
