// Excel for Mac takes JSON through a WebKit message handler, and answers by calling the function that it names.
/* global window */
(() => {
  const { handlers, requirements, fullVersion, hostInfo } = window.standInBridge;
  const [EXECUTE, REGISTER, UNREGISTER, GET_CONTEXT] = [1, 2, 3, 5];
  const call = (path, ...values) => path.split('.').reduce((object, name) => object[name], window)(...values);

  // By the positions of office.js's AppContextProperties.
  const context = Object.assign([[[], []], 'etaplan', 1, 16, 0], {
    7: 0,
    8: 'en-US',
    9: 'en-US',
    11: 'Book.xlsx',
    12: 1,
    13: 1,
    20: requirements,
    22: fullVersion,
  });

  async function answer({ methodId, params, callbackId, eventCallbackFunction }) {
    if (methodId === GET_CONTEXT) return context;
    if (methodId === EXECUTE) return [await window.standInExecute(params.id, params.apiArgs)];
    if (methodId === UNREGISTER) handlers.delete(params.id);
    else if (methodId !== REGISTER) throw new Error(`The Mac bridge has no method ${methodId}.`);
    else handlers.set(params.id, (payload) => call(eventCallbackFunction, callbackId, [payload, params.id]));
    return [0];
  }

  const postMessage = (json) => {
    const message = JSON.parse(json);
    void answer(message).then((reply) => call(message.callbackFunction, message.callbackId, reply));
  };
  window.webkit = { messageHandlers: { Agave: { postMessage } } };
  window.name = JSON.stringify({ hostInfo: hostInfo('Mac', '16.00') });
})();
