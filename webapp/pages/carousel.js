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

function show(index) {
  list.scrollToIndex(Math.max(0, Math.min(index, list.count - 1)), { align: 'center', behavior: 'smooth' });
}

const centred = () => Math.round((list.visibleRange.first + list.visibleRange.last) / 2);
document.querySelector('#previous').addEventListener('click', () => show(centred() - 1));
document.querySelector('#next').addEventListener('click', () => show(centred() + 1));
document.querySelector('#today').addEventListener('click', () => show(THIS_MONTH));
