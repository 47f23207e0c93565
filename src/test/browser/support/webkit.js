// WebKitGTK over WebDriver, behind as much of Puppeteer's interface as the cases use.
import { readFileSync } from 'node:fs';
import { Builder, Key } from 'selenium-webdriver';
import { DriverService } from 'selenium-webdriver/remote/index.js';
import { findEngine } from '../../../../scripts/browser.js';
import { startScreen } from './screen.js';

const KEYS = {
  ArrowUp: 'UP',
  ArrowDown: 'DOWN',
  ArrowLeft: 'LEFT',
  ArrowRight: 'RIGHT',
  PageUp: 'PAGE_UP',
  PageDown: 'PAGE_DOWN',
  Enter: 'RETURN',
  Backspace: 'BACK_SPACE',
};
const keyOf = (name) => (name.length === 1 ? name : Key[KEYS[name] ?? name.toUpperCase()]);

class Page {
  #driver;
  #viewport;
  #url;
  #pointer = [0, 0];
  #turned = [0, 0];

  constructor(driver) {
    this.#driver = driver;
  }

  viewport = () => this.#viewport;
  bringToFront = () => {};
  /** The driver does one thing at a time, so a script that never ends would hold up the next case. */
  limitScripts = (script) => this.#driver.manage().setTimeouts({ script });
  close = () => {
    this.#turned = [0, 0];
    return this.#driver.actions().clear();
  };
  url = () => this.#url;
  goto(url) {
    this.#url = url;
    return this.#load(() => this.#driver.get(url), url.includes('#'));
  }

  reload = () => this.#load(() => this.#driver.navigate().refresh());

  /** The driver answers before the page's modules have run. */
  async #load(navigate, sameDocument) {
    if (!sameDocument)
      await this.evaluate(() => {
        window.isLeaving = true;
      });
    await navigate();
    await this.waitForFunction(() => !window.isLeaving && document.readyState === 'complete');
  }

  async setViewport(wanted) {
    if (this.#viewport?.width === wanted.width && this.#viewport?.height === wanted.height) return;
    this.#viewport = wanted;
    const frame = this.#driver.manage().window();
    await this.#driver.wait(async () => {
      const [width, height] = await this.evaluate(() => [innerWidth, innerHeight]);
      if (width === wanted.width && height === wanted.height) return true;
      const outer = await frame.getRect();
      await frame.setRect({ width: outer.width + wanted.width - width, height: outer.height + wanted.height - height });
    }, 20_000);
  }

  async evaluate(code, ...args) {
    const call = typeof code === 'string' ? code : `(${code})(...${JSON.stringify(args)})`;
    // As text, since WebDriver would turn undefined into null.
    const script = `return (async () => ${call})().then((value) => JSON.stringify({ value }), (error) => JSON.stringify({ error: error + '\\n' + error.stack }))`;
    const { value, error } = JSON.parse(await this.#driver.executeScript(script));
    if (error) throw new Error(error);
    return value;
  }

  $eval = (selector, read, ...args) =>
    this.evaluate(`(${read})(document.querySelector(${JSON.stringify(selector)}), ...${JSON.stringify(args)})`);
  $$eval = (selector, read) => this.evaluate(`(${read})([...document.querySelectorAll(${JSON.stringify(selector)})])`);
  $ = (selector) => this.$eval(selector, (element) => element?.localName ?? null);
  focus = (selector) => this.$eval(selector, (element) => element.focus());
  waitForFunction = (condition) => this.#driver.wait(() => this.evaluate(condition), 30_000, undefined, 20);

  addScriptTag({ path, content = readFileSync(path, 'utf8') }) {
    return this.#driver.executeScript('(0, eval)(arguments[0])', content);
  }

  async click(selector, options) {
    const place = await this.$eval(selector, (element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return [x + width / 2, y + height / 2];
    });
    await this.mouse.click(...place, options);
  }

  async type(selector, text) {
    await this.focus(selector);
    await this.keyboard.type(text);
  }

  #act = (add) => add(this.#driver.actions({ async: true })).perform();

  keyboard = {
    down: (key) => this.#act((actions) => actions.keyDown(keyOf(key))),
    up: (key) => this.#act((actions) => actions.keyUp(keyOf(key))),
    press: (key) => this.#act((actions) => actions.keyDown(keyOf(key)).keyUp(keyOf(key))),
    type: (text) => this.#act((actions) => actions.sendKeys(text)),
  };

  mouse = {
    move: async (x, y, { steps = 1 } = {}) => {
      const [fromX, fromY] = this.#pointer;
      for (let step = 1; step <= steps; step++) {
        this.#pointer = [fromX + ((x - fromX) * step) / steps, fromY + ((y - fromY) * step) / steps].map(Math.round);
        await this.#act((actions) => actions.move({ x: this.#pointer[0], y: this.#pointer[1], duration: 0 }));
      }
    },
    down: () => this.#act((actions) => actions.press()),
    up: () => this.#act((actions) => actions.release()),
    click: async (x, y, { count = 1 } = {}) => {
      await this.mouse.move(x, y);
      await this.#act((actions) => (count === 2 ? actions.press().release() : actions).press().release());
    },
    // The driver takes the deltas for a position, and turns the wheel by their difference from the last.
    wheel: ({ deltaX = 0, deltaY = 0 }) => {
      this.#turned = [this.#turned[0] + deltaX, this.#turned[1] + deltaY];
      return this.#act((actions) => actions.scroll(...this.#pointer, ...this.#turned, 'viewport', 0));
    },
  };
}

export async function launchWebKit() {
  const screen = await startScreen();
  const service = new DriverService.Builder(findEngine('webkit'))
    .setLoopback(true)
    .setEnvironment({
      ...screen.env,
      LC_ALL: 'en_US.UTF-8',
      WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    })
    .build();
  const driver = await new Builder()
    .usingServer(await service.start())
    .withCapabilities({ browserName: 'MiniBrowser' })
    .build();
  const page = new Page(driver);
  return {
    newPage: () => page,
    async close() {
      await driver.quit();
      await service.kill();
      screen.close();
    },
  };
}
