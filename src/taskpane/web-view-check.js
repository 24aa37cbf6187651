// Runs before the pane, in web views too old to parse it, so it is ES5 and is copied as it stands.
(function () {
  // A WebAssembly module whose one function makes a SIMD vector, as the solver's kernel does.
  var SIMD = [0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 8, 1, 6, 0, 65, 0, 253, 15, 11];

  var hasWebAssembly = typeof WebAssembly === 'object';
  // findLast came after all else that the pane uses of ES2022.
  var isRecent = typeof Worker === 'function' && typeof [].findLast === 'function';
  if (isRecent && hasWebAssembly && WebAssembly.validate(new Uint8Array(SIMD))) return;

  function cure(agent) {
    if (/Trident\/|Edge\/\d/.test(agent)) {
      return (
        'This Excel runs add-ins in Internet Explorer or the old Edge. Install the Microsoft Edge WebView2 Runtime, update ' +
        'Office, and restart Excel. Volume-licensed Office 2019 always uses Internet Explorer, and cannot run Etaplan.'
      );
    }
    if (isRecent && !hasWebAssembly) {
      return 'WebAssembly is turned off, as by Lockdown Mode or a security policy. Have it allowed for this site.';
    }
    if (/AppleWebKit/.test(agent) && !/Chrome\//.test(agent)) {
      return 'Etaplan needs Safari 16.4 or later, which Excel on a Mac uses for add-ins. Update macOS and Safari, and restart Excel.';
    }
    return 'Etaplan needs Edge or Chrome 97, or Firefox 104, or later. Update the browser or, in Excel for Windows, the WebView2 Runtime.';
  }

  function add(tag, text) {
    var element = notice.appendChild(document.createElement(tag));
    element.textContent = text;
    return element;
  }

  // Without its root, the pane does not start.
  var notice = document.getElementById('pane');
  notice.id = 'unsupported';
  notice.setAttribute('role', 'alert');
  add('h1', 'Etaplan cannot run here');
  add('p', cure(navigator.userAgent));
  add('p', 'Meanwhile you can save the workbook, and plan it in an up-to-date browser at this address:');
  add('p', location.protocol + '//' + location.host + location.pathname.replace(/[^/]*$/, ''));

  // Excel covers a pane that never says that it is ready with an error of its own.
  function sayReady() {
    if (typeof Office === 'object') Office.onReady(function () {});
  }
  sayReady();
  document.querySelector('script[src$="/office.js"]').addEventListener('load', sayReady);
})();
