// Playwright drives only its own build of Firefox. So here a page fetches each request from a loopback server.
import { spawn } from 'node:child_process'
import { on, once } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'

const HOST = '127.0.0.1'

const PAGE = `<!doctype html><meta charset="utf-8"><script src="/script"></script><script type="module">
  for (let body = navigator.userAgent; ; ) body = answer(await (await fetch('/next', { method: 'POST', body })).text())
</script>`

/** With no name look-ups, and our server as its proxy, the browser reaches nothing else. */
const preferences = (port) => ({
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.proxy.type': 1,
  'network.proxy.http': HOST,
  'network.proxy.http_port': port,
  'network.proxy.ssl': HOST,
  'network.proxy.ssl_port': port,
  'network.proxy.failover_direct': false,
  'network.proxy.allow_bypass': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.http.response.timeout': 0,
  'dom.max_script_run_time': 0,
  'dom.ipc.processPriorityManager.enabled': false,
  'privacy.reduceTimerPrecision': false,
})

/** The browser in FIREFOX, or Debian's. */
export async function startFirefox(script) {
  const files = { '/': ['text/html', PAGE], '/script': ['text/javascript', script] }
  const server = createServer((request, response) => {
    if (request.url === '/next') return server.emit('post', request, response)
    const [type, content] = files[request.url] ?? ['text/plain']
    response.writeHead(content ? 200 : 404, { 'content-type': type }).end(content)
  })
  server.keepAliveTimeout = 0
  const posts = on(server, 'post')
  await once(server.listen(0, HOST), 'listening')
  const { port } = server.address()

  const profile = mkdtempSync(join(tmpdir(), 'firefox-'))
  const lines = Object.entries(preferences(port)).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`,
  )
  writeFileSync(join(profile, 'user.js'), lines.join('\n'))
  const args = ['--headless', '--no-remote', '--profile', profile, `http://${HOST}:${port}/`]
  const browser = spawn(process.env.FIREFOX ?? 'firefox-esr', args, { stdio: 'ignore' })
  const exit = once(browser, 'exit')
  const kill = () => browser.kill()
  process.once('exit', kill)

  let waiting
  async function receive() {
    const { value } = await Promise.race([posts.next(), exit.then(() => Promise.reject(new Error('Firefox stopped')))])
    waiting = value[1]
    return text(value[0])
  }
  return {
    name: `Firefox ${/Firefox\/(\d+)/.exec(await receive())[1]}`,
    send: (request) => (waiting.end(request), receive()),
    async stop() {
      process.off('exit', kill)
      kill()
      await exit
      server.close().closeAllConnections()
      rmSync(profile, { recursive: true, maxRetries: 5 })
    },
  }
}
