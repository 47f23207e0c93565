// A page in an iframe, with rows among random surroundings. It is built twice: with a view, and with plain rows.

export const HEIGHT = 400;

const HOSTS = {
  block: ['', ''],
  flex: ['display:flex;flex-direction:column', 'flex:none'],
  grid: ['display:grid', ''],
  absolute: ['position:relative', 'position:absolute;width:100%'],
  fit: ['', 'width:fit-content'],
};

/** Combinations that a plain page cannot show sensibly are left out. */
export function randomSurroundings(pick, kind) {
  const scroller = pick(['host', 'panel', 'panel', 'page', 'page']);
  const outer = scroller !== 'host';
  const reversed = scroller !== 'page' && pick([false, false, false, true]);
  const beside = outer && !reversed ? pick([null, null, 'article', 'view']) : null;
  const host = pick(
    Object.keys(HOSTS).filter((name) => (name !== 'absolute' || !reversed) && (name !== 'fit' || kind === 'list')),
  );
  return {
    scroller,
    reversed,
    beside,
    host,
    snaps: !beside && !reversed && kind === 'list' && pick([false, false, true]),
    before: outer ? pick([0, 150, 900]) : 0,
    after: outer && host !== 'absolute' ? pick([0, 300, 900]) : 0,
  };
}

/** Each part of a row is a mark: something whose place on the screen is compared. */
export function fill(element, { id, parts }) {
  const content = element.ownerDocument.createElement('div');
  content.dataset.item = id;
  for (const part of parts) content.append(mark(element.ownerDocument, part));
  element.replaceChildren(content);
}

export function mark(document, { name, size }) {
  const element = document.createElement('div');
  element.dataset.mark = name;
  element.style.cssText = `height:${size}px;width:${60 + (size % 50)}px`;
  return element;
}

export class TwinPage {
  constructor({ scroller, reversed, beside, host, snaps, before, after }, withNeighbour) {
    const frame = document.body.appendChild(document.createElement('iframe'));
    frame.style.cssText = `border:0;width:390px;height:${HEIGHT}px`;
    this.document = frame.contentDocument;
    const scrolling = `height:${HEIGHT}px;overflow-y:scroll;${reversed ? 'display:flex;flex-direction:column-reverse' : ''}`;
    this.document.write(`<!doctype html>
      <style>
        body { margin: 0 }
        thead tr { height: 30px } td, th { padding: 0 }
        [data-index] { margin-bottom: var(--margin, 0px); ${snaps ? 'scroll-snap-align: start' : ''} }
        .plain { flex: none }
      </style>
      <div id="panel" style="${scroller === 'panel' ? scrolling : ''}">
        <div style="display:grid;grid:auto/260px 100px;align-items:start;flex:none">
          <div id="main" style="${HOSTS[host][0]}">
            <div id="before"></div>
            <div id="host" style="${HOSTS[host][1]};${scroller === 'host' ? scrolling : ''}"></div>
            <div id="after"></div>
          </div>
          <div id="beside"></div>
        </div>
      </div>`);
    this.document.close();
    this.host = this.byId('host');
    this.scroller = scroller === 'page' ? this.document.scrollingElement : this.byId(scroller);
    if (snaps) this.scroller.style.scrollSnapType = 'y mandatory';
    this.#addText('before', before);
    this.#addText('after', after);
    if (withNeighbour && beside === 'article') this.#addText('beside', 150_000, 1000);
  }

  byId = (id) => this.document.getElementById(id);

  /** The marks in sight in one column, with their distances from the viewport's start. */
  marks(column = 'main') {
    return Array.from(this.byId(column).querySelectorAll('[data-mark]'), (element) => {
      const { top, bottom } = element.getBoundingClientRect();
      return { name: element.dataset.mark, top, bottom };
    }).filter(({ top, bottom }) => bottom > 0 && top < HEIGHT);
  }

  find = (name) => this.document.querySelector(`[data-mark="${name}"]`);

  #addText(id, length, size = 50) {
    for (let at = 0; at < length; at += size) this.byId(id).append(mark(this.document, { name: `${id} ${at}`, size }));
  }
}
