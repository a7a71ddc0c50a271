import { describeModels } from '../support/model-suite.js';

describeModels('Other', 'Other clones');
