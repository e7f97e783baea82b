import { experiment } from '../../../www/page/compare/experiment.js';
import { trialsToCSV } from '../../../www/page/compare/trials.js';
import { init } from '../../../www/lib/index.js';
import { claims } from './claims.js';
import { cuts } from './cuts.js';
import { precision } from './precision.js';

/** Unlike a browser, Node can leave out the time that other programs take. */
const processorClock = {
  now() {
    const { user, system } = process.cpuUsage();
    return (user + system) / 1000;
  },
};

const trials = () => [...experiment(processorClock)].filter((trial) => trial !== undefined);

await init();

export default {
  claims: () => claims(trials()),
  precision,
  cuts,
  csv: () => trialsToCSV(trials()),
};
