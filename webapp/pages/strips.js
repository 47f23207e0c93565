function showDays(host, locale) {
  const weekday = new Intl.DateTimeFormat(locale, { weekday: 'long' });
  const date = new Intl.DateTimeFormat(locale, { dateStyle: 'long' });
  Tealist.createList(host, {
    count: 100_000,
    horizontal: true,
    gap: 10,
    label: `Days from 1900 on (${locale})`,
    create(card) {
      card.className = 'card';
      card.innerHTML = '<b></b><span></span>';
    },
    render(card, index) {
      const day = new Date(1900, 0, 1 + index);
      card.style.setProperty('--hue', (index * 25) % 360);
      card.firstChild.textContent = weekday.format(day);
      card.lastChild.textContent = date.format(day);
    },
  });
}

showDays('#ltr', 'en');
showDays('#rtl', 'ar-EG');
