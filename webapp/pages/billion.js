function primeFactors(number) {
  const factors = [];
  let rest = number;
  for (let factor = 2; factor * factor <= rest; factor++) {
    for (; rest % factor === 0; rest /= factor) factors.push(factor);
  }
  return rest > 1 ? [...factors, rest] : factors;
}

// With a count, each item is its own index, and the data takes no memory.
const list = Tealist.createList('#list', {
  count: 1_000_000_000,
  label: 'Numbers and their prime factors',
  create(row) {
    row.className = 'row';
    row.innerHTML = '<b></b><p></p>';
  },
  render(row, index) {
    const factors = primeFactors(index + 1);
    row.firstChild.textContent = (index + 1).toLocaleString('en');
    row.lastChild.textContent = factors.length > 1 ? factors.join(' × ') : '';
  },
});

const form = document.querySelector('#jump');
form.row.max = list.count;
form.addEventListener('submit', (event) => {
  event.preventDefault();
  list.scrollToIndex(form.row.valueAsNumber - 1, { align: 'center', behavior: 'smooth' });
});
