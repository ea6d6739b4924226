const vm = require('node:vm');
const { TestEnvironment } = require('jest-environment-node');

/** What a worker's suites share, though each loads its modules anew. */
const acrossSuites = { offices: new Map(), require };

/**
 * Jest's sandbox, moved onto an ordinary global object. On jest's own, each use of `Math`, `Object` or `Map` goes through
 * an interceptor and a proxy, which costs more than the calculation around it.
 */
module.exports = class extends TestEnvironment {
  constructor(...args) {
    super(...args);
    const plain = vm.createContext(vm.constants.DONT_CONTEXTIFY);
    for (const key of Reflect.ownKeys(this.context)) if (!(key in plain)) plain[key] = this.context[key];
    // Libraries that are loaded outside the sandbox tell these by `instanceof`.
    const shared = { ArrayBuffer, Uint8Array, Date };
    this.context = this.global = Object.assign(plain, shared, { global: plain, acrossSuites });
  }
};
