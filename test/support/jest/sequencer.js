const path = require('node:path');
const Sequencer = require('@jest/test-sequencer').default;

const isOfPane = (test) => path.basename(path.dirname(test.path)) === 'pane';

/** Until it knows their times, jest starts with the longest files. The pane's are short and slow, and would end alone. */
module.exports = class extends Sequencer {
  async sort(tests) {
    return (await super.sort(tests)).sort((a, b) => isOfPane(b) - isOfPane(a));
  }
};
