import { describeModels } from '../support/model-suite.js';

describeModels('Sorted');
