// Starts the Firefox that FIREFOX names, on a fresh profile that can reach nothing but loopback.
import { once } from "node:events";
import { createServer } from "node:http";
import puppeteer from "puppeteer-core";

/** Puppeteer's profile already turns off updates, studies, Safe Browsing and data reports. */
const QUIET = {
  // A policy under test would refuse the request for favicon.ico.
  "browser.chrome.site_icons": false,
  "browser.newtab.preload": false,
  "browser.region.network.url": "",
  "browser.region.update.enabled": false,
  "browser.topsites.contile.enabled": false,
  "dom.push.connection.enabled": false,
  "extensions.blocklist.enabled": false,
  "extensions.systemAddon.update.enabled": false,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "network.dns.disabled": true,
  "network.trr.mode": 5,
  "toolkit.telemetry.enabled": false,
  "toolkit.telemetry.unified": false,
};

/** Firefox never sends loopback through a proxy, so this catches only what `QUIET` missed. */
const throughProxy = (port) => ({
  "network.proxy.type": 1,
  "network.proxy.http": "127.0.0.1",
  "network.proxy.http_port": port,
  "network.proxy.ssl": "127.0.0.1",
  "network.proxy.ssl_port": port,
  "network.proxy.allow_bypass": false,
  "network.proxy.failover_direct": false,
});

export async function launchFirefox(preferences = {}, viewport = { width: 1440, height: 820 }) {
  const deadEnd = createServer((_, response) => response.writeHead(403).end());
  await once(deadEnd.listen(0, "127.0.0.1").unref(), "listening");
  return puppeteer.launch({
    browser: "firefox",
    executablePath: process.env.FIREFOX,
    timeout: 60_000,
    defaultViewport: viewport,
    env: { ...process.env, MOZ_CRASHREPORTER_DISABLE: "1" },
    extraPrefsFirefox: { ...QUIET, ...throughProxy(deadEnd.address().port), ...preferences },
  });
}
