// The snapping is plain CSS: scroll-snap-type on the host, and scroll-snap-align on the slides.
const month = new Intl.DateTimeFormat('en', { month: 'long', year: 'numeric' });
const today = new Date();
const THIS_MONTH = (today.getFullYear() - 1000) * 12 + today.getMonth();

const list = Tealist.createList('#list', {
  count: 24_000,
  horizontal: true,
  gap: 12,
  initial: { index: THIS_MONTH, align: 'center' },
  label: 'Months',
  render(slide, index) {
    slide.className = 'card slide';
    slide.style.setProperty('--hue', (index * 30) % 360);
    slide.textContent = month.format(new Date(1000, index));
  },
});

/** Where the buttons have sent it, until it is there. */
let heading;

async function show(index) {
  const target = Math.max(0, Math.min(index, list.count - 1));
  heading = target;
  await list.scrollToIndex(target, { align: 'center', behavior: 'smooth' });
  if (heading === target) heading = undefined;
}

function centred() {
  const middle = list.scrollOffset + list.host.clientWidth / 2;
  let index = list.visibleRange.first;
  while (index < list.visibleRange.last && list.offsetOf(index + 1) <= middle) index++;
  return index;
}

const step = (months) => show((heading ?? centred()) + months);

document.querySelector('#previous').addEventListener('click', () => step(-1));
document.querySelector('#next').addEventListener('click', () => step(1));
document.querySelector('#today').addEventListener('click', () => show(THIS_MONTH));

// The browser's own arrow keys go by where the slides are, so a press during a slide would be lost.
document.querySelector('main').addEventListener('keydown', (event) => {
  const months = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  if (!months || event.altKey || event.metaKey) return;
  event.preventDefault();
  step(months);
});
