import { describeModels } from '../support/model-suite.js';

describeModels('Interval', 'Interval clones');
