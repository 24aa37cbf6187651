// Excel for Windows gives office.js `window.external`, whose arrays are wrapped.
/* global window */
(() => {
  const { theme } = window.standInSettings;
  const { handlers, requirements, fullVersion, hostInfo } = window.standInBridge;
  const wrap = (items) => ({ toArray: () => items });

  const context = {
    GetAppType: () => 1,
    GetSolutionRef: () => 'etaplan',
    GetAppVersionMajor: () => 16,
    GetAppVersionMinor: () => 1,
    GetAppUILocale: () => 'en-US',
    GetAppDataLocale: () => 'en-US',
    GetDocUrl: () => 'Book.xlsx',
    GetAppCapabilities: () => 0,
    GetActivationMode: () => 1,
    GetControlIntegrationLevel: () => 1,
    GetSettings: () => ({ Read: () => undefined, Write: () => undefined }),
    GetSupportedMatrix: () => requirements,
    GetHostFullVersion: () => fullVersion,
    GetOfficeThemeInfo: () => JSON.stringify({ bodyBackgroundColor: theme === 'dark' ? 0x262626 : 0xffffff }),
  };

  window.external = {
    GetHostInfo: () => hostInfo('Win32', '16.01'),
    GetLoggingAllowed: () => false,
    GetContext: () => context,
    Execute(id, params, done) {
      void window.standInExecute(id, params).then((reply) => done(wrap(reply)));
    },
    RegisterEvent(id, _target, handler, done) {
      handlers.set(id, (payload) => handler(id, wrap(payload)));
      done(wrap([0]));
    },
    UnregisterEvent(id, _target, done) {
      handlers.delete(id);
      done(wrap([0]));
    },
  };
})();
