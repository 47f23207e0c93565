/** Loaders over the test server's /api/rows, with a record of their calls. Change its fields to change the server. */
export function makeBackend(settings = {}) {
  async function get(start, count, signal) {
    const call = { start, count, signal, open: true };
    backend.calls.push(call);
    backend.mostAtOnce = Math.max(backend.mostAtOnce, backend.inFlight);
    const { total, delay, fail } = backend;
    const query = new URLSearchParams({ start, count: Math.min(count, backend.limit), total, delay, fail });
    try {
      const response = await fetch(`/api/rows?${query}`, backend.ignoresAbort ? {} : { signal });
      if (!response.ok) throw new Error(`HTTP ${response.status}`);
      return await response.json();
    } finally {
      call.open = false;
    }
  }

  const backend = {
    total: 1_000_000,
    batch: 20,
    limit: Infinity,
    delay: 0,
    fail: false,
    calls: [],
    mostAtOnce: 0,
    statuses: [],
    errors: [],
    get inFlight() {
      return backend.calls.filter(({ open }) => open).length;
    },
    source: { load: ({ start, count, signal }) => get(start, count, signal) },
    loadAfter: async ({ item, signal }) => (await get(item ? item.id + 1 : 0, backend.batch, signal)).items,
    loadBefore: async ({ item, signal }) =>
      (await get((item?.id ?? backend.total) - backend.batch, backend.batch, signal)).items,
    onLoadStatus({ edge, status, error }) {
      backend.statuses.push(`${edge} ${status}`);
      if (error) backend.errors.push(error);
    },
    ...settings,
  };
  return backend;
}
