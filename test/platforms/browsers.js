// Opens a project's page in a real browser. The page posts a report back to the local server that
// served it.
const { spawn } = require('node:child_process');
const { once } = require('node:events');
const { createServer } = require('node:http');
const { json } = require('node:stream/consumers');
const { Project } = require('../support/project');
const { installed, onPath } = require('./tools');

const POLICY =
  "default-src 'none'; script-src 'self'; frame-src 'self'; connect-src 'self'; require-trusted-types-for 'script'";

// With DNS and its background services disabled, Firefox connects only to the address it is given.
const OFFLINE = {
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.proxy.type': 0,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'app.normandy.enabled': false,
  'app.update.enabled': false,
  'browser.region.update.enabled': false,
  'browser.region.network.url': '',
  'browser.newtabpage.enabled': false,
  'browser.safebrowsing.downloads.enabled': false,
  'browser.safebrowsing.malware.enabled': false,
  'browser.safebrowsing.phishing.enabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.getAddons.cache.enabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'toolkit.telemetry.enabled': false,
};

/** Each function opens the URL, and returns a function that closes the browser. */
const BROWSERS = {
  async Chromium(url, fail) {
    const browser = await require(installed('playwright-core')).chromium.launch({
      executablePath: onPath('chromium'),
      args: ['--disable-gpu', '--disable-quic', '--disable-background-networking'],
    });
    const page = await browser.newPage();
    page.on('pageerror', fail).goto(url).catch(fail);
    return () => browser.close();
  },

  Firefox(url, fail) {
    const lines = Object.entries(OFFLINE).map(
      (pair) => `user_pref(${JSON.stringify(pair).slice(1, -1)});`,
    );
    const { folder } = new Project().write({ 'user.js': lines.join('\n') });
    const browser = spawn(
      onPath('firefox-esr'),
      ['--headless', '--no-remote', '--profile', folder, url],
      {
        stdio: 'ignore',
        env: {
          ...process.env,
          HOME: folder,
          MOZ_REMOTE_SETTINGS_DEVTOOLS: '1',
          MOZ_CRASHREPORTER_DISABLE: '1',
        },
      },
    );
    const closed = once(browser, 'close');
    closed.then(() => fail(new Error('Firefox ended early')), fail);
    return () => (browser.kill(), closed);
  },
};

async function getPageReport(browser, project) {
  project.write({ 'favicon.ico': '' });
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  let fail, timer;
  const report = new Promise((resolve, reject) => {
    fail = reject;
    timer = setTimeout(reject, 90000, new Error(`${browser} posted no report`));
    server.on('request', (request, response) => {
      const { method, url } = request;
      if (method === 'POST')
        return json(request)
          .then(resolve, reject)
          .then(() => response.end());
      const type = url.endsWith('.html') ? 'text/html' : 'text/javascript';
      response
        .writeHead(200, { 'content-type': type, 'content-security-policy': POLICY })
        .end(project.read(url));
    });
  });
  let close;
  try {
    close = await BROWSERS[browser](`http://127.0.0.1:${server.address().port}/index.html`, fail);
    return await report;
  } finally {
    clearTimeout(timer);
    await close?.();
    server.close();
  }
}

module.exports = { getPageReport };
