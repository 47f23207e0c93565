new PagefindUI({ element: '#search', showImages: false, showSubResults: true });
document.querySelector('#search input').ariaLabel = 'Search the manual';
