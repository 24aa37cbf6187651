// Excel on the web shows the pane in a frame, and the two exchange JSON by postMessage. This plays the parent window
// of a page in Node. The origin is only a text that office.js checks: nothing is sent to it.
/* global window */
(() => {
  const { handlers, requirements, fullVersion, hostInfo } = window.standInBridge;
  const ORIGIN = 'https://excel.officeapps.live.com';
  const [REGISTER, UNREGISTER] = [1, 2];
  const [RESPONSE, FOR_CALLING, FOR_EVENTING] = [1, 0, 1];
  const [BATCH, WORKBOOK_EVENTS, EXCEL_ON_THE_WEB] = [93, 33, 16];

  const context = {
    _id: 'etaplan',
    _appName: EXCEL_ON_THE_WEB,
    _appVersion: 16,
    _appUILocale: 'en-US',
    _dataLocale: 'en-US',
    _docUrl: 'Book.xlsx',
    _clientMode: 0,
    _settings: [],
    _reason: 'inserted',
    _requirementMatrix: requirements,
    _hostFullVersion: fullVersion,
  };

  const listeners = [];
  function post(request, _responseType, _data) {
    const data = JSON.stringify({ ...request, _messageType: RESPONSE, _errorCode: 0, _responseType, _data });
    for (const listener of listeners) listener({ data, origin: ORIGIN, source: window.parent });
  }

  async function execute({ DdaMethod: { DispatchId }, ArrayData, ...positional }) {
    const params = DispatchId === BATCH ? [ArrayData] : Object.values(positional);
    const [status, ...Data] = await window.standInExecute(DispatchId, params);
    return { Version: 1, Error: status, Data };
  }

  async function answer(request) {
    const { _actionName: name, _actionType: type, _data: data } = request;
    if (name === 'ContextActivationManager_getAppContextAsync') return context;
    if (name === 'executeMethod') return execute(data);
    if (type === UNREGISTER) handlers.delete(data.eventDispId);
    if (type === REGISTER) {
      const wrapped = (payload) => (data.eventDispId === WORKBOOK_EVENTS ? { ArrayData: payload } : payload);
      handlers.set(data.eventDispId, (payload) => post(request, FOR_EVENTING, wrapped(payload)));
    }
    return {};
  }

  window.addEventListener = (type, listener) => type === 'message' && listeners.push(listener);
  window.top = window.parent = {
    postMessage(json) {
      const request = JSON.parse(json);
      void answer(request).then((reply) => post(request, FOR_CALLING, reply));
    },
  };
  window.name = JSON.stringify({
    hostInfo: hostInfo('Web', '16.00'),
    xdmInfo: `conversation|etaplan|${ORIGIN}`,
    serializerVersion: 1,
  });
})();
