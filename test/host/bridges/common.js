// Runs in the page before office.js, and before the bridge of one platform. The page already has `standInSettings`, and
// `standInExecute(id, params)`, which reaches the stand-in. A bridge puts what office.js subscribes into `handlers`.
/* global window */
(() => {
  const { apiVersion } = window.standInSettings;
  const sets = { ExcelApi: apiVersion };
  const minor = Number(apiVersion.split('.')[1]);
  if (minor >= 12) sets.SharedRuntime = '1.1';
  // The pinned office.js is older than ExcelApi 1.17, and knows its event for renamed sheets by this set.
  if (minor >= 17) sets.ExcelApiOnline = '1.1';

  const handlers = new Map();
  window.standInBridge = {
    handlers,
    requirements: JSON.stringify(sets),
    fullVersion: '16.0.1.2',
    hostInfo: (platform, version) =>
      `Excel$${platform}$${version}$en-US$$$disableLogging$${sets.SharedRuntime ? 1 : 0}`,
  };
  window.standInListensTo = (id) => handlers.has(id);
  window.standInRaise = (id, payload) => handlers.get(id)?.(payload);

  // Calls newer than the declared version must throw, from the moment that office.js defines them.
  window.standInCheckVersions = () => {
    if (window.OfficeExtension?.CommonUtility) window.OfficeExtension.CommonUtility._doApiNotSupportedCheck = true;
  };
})();
