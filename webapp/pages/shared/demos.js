/** The gallery's pages by section: each one's file, its name, and what it shows. */
export const SECTIONS = {
  Lists: [
    ['wordnet', 'WordNet', 'Over 100,000 rows of any height, all within reach of Ctrl+F'],
    ['billion', 'A billion', 'More rows than a browser has pixels for'],
    ['directory', 'Directory', 'Groups with sticky headers'],
    ['articles', 'Articles', 'Scrolled by the window, and back in place after a reload'],
    ['answers', 'Answers', 'Long rows that stream in and get late pictures, beside a side panel'],
    ['strips', 'Strips', 'Sideways, in either direction'],
    ['carousel', 'Carousel', 'Slides that snap'],
    ['reorder', 'Reorder', 'By mouse, touch and keyboard'],
  ],
  Loading: [
    ['feed', 'Feed', 'Loads more, and recovers from a failure'],
    ['cities', 'Remote', 'Pages on demand. It needs the server.'],
    ['orders', 'Orders', 'Bulk actions and detail panels over remote rows. It needs the server.'],
    ['chat', 'Chat', 'Follows its end, and loads history above'],
  ],
  Views: [
    ['emoji', 'Grid', 'As many columns as fit'],
    ['masonry', 'Masonry', 'Measured cards that keep their columns'],
    ['table', 'Table', 'Search, filter, sort and select among the cities of the world'],
    ['tree', 'Tree', 'Every web feature, with checkboxes and a filter'],
  ],
  Frameworks: [
    ['react', 'React', 'A tree whose state React owns'],
    ['vue', 'Vue', 'A grid of a reactive array'],
    ['angular', 'Angular', 'A table with signals and a typed template'],
    ['svelte', 'Svelte', 'A list from a short recipe'],
  ],
  More: [
    ['elements', 'Elements', 'A table of a server’s HTML, with no script. It needs the server.'],
    ['java', 'Java', 'An application with no JavaScript in it'],
    ['benchmark', 'Benchmark', 'Beside seven other libraries'],
  ],
};
