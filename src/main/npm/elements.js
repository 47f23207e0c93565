// Defines <tea-list> and <tea-table>. All that they do is in dev.tealist.element.
import { createElementLife, watchHistory } from './all.js';

/** @param {boolean} isTable */
const classFor = (isTable) =>
  class extends HTMLElement {
    static observedAttributes = ['src', 'filters', 'paging', 'page-size', 'label', 'follow'];
    #life = createElementLife(this, isTable);

    get view() {
      return this.#life.view;
    }

    connectedCallback() {
      this.#life.connected();
    }

    disconnectedCallback() {
      this.#life.disconnected();
    }

    attributeChangedCallback() {
      this.#life.attributeChanged();
    }
  };

// A server has no elements, and htmx or Turbo may run the script again.
if (globalThis.customElements && !customElements.get('tea-list')) {
  watchHistory();
  customElements.define('tea-list', classFor(false));
  customElements.define('tea-table', classFor(true));
}
