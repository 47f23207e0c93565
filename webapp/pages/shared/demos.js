/** The gallery's pages by what they help to build: each one's file, its name, what it shows, and its page of the manual. */
export const SECTIONS = {
  'A long list': [
    ['wordnet', 'WordNet', 'Over 100,000 rows of any height, all within reach of Ctrl+F', 'find'],
    ['billion', 'A billion', 'More rows than a browser has pixels for', 'list'],
    ['directory', 'Directory', 'Groups with sticky headers', 'groups'],
    ['articles', 'Articles', 'Scrolled by the window, and back in place after a reload', 'state'],
    ['reorder', 'Reorder', 'By mouse, touch and keyboard', 'reorder'],
  ],
  'A feed or a chat': [
    ['feed', 'Feed', 'Loads more, and recovers from a failure', 'load-more'],
    ['chat', 'Chat', 'Follows its end, and loads history above', 'chat'],
    ['answers', 'Answers', 'Long rows that stream in and get late pictures, beside a side panel', 'chat'],
  ],
  'A table or a tree': [
    ['table', 'Table', 'Search, filter, sort and select among the cities of the world', 'table'],
    ['tree', 'Tree', 'Every web feature, with checkboxes and a filter', 'tree'],
  ],
  'A view of a server’s data': [
    ['cities', 'Remote', 'Pages on demand. It needs the server.', 'remote-data'],
    ['orders', 'Orders', 'Bulk actions and detail panels over remote rows. It needs the server.', 'selection'],
    ['elements', 'Elements', 'A table of a server’s HTML, with no script. It needs the server.', 'elements'],
  ],
  'A wall or a carousel': [
    ['emoji', 'Grid', 'As many columns as fit', 'grid'],
    ['masonry', 'Masonry', 'Measured cards that keep their columns', 'grid'],
    ['strips', 'Strips', 'Sideways, in either direction', 'scrollers'],
    ['carousel', 'Carousel', 'Slides that snap', 'scrollers'],
  ],
  'In your framework': [
    ['react', 'React', 'A tree whose state React owns', 'react'],
    ['vue', 'Vue', 'A grid of a reactive array', 'vue'],
    ['angular', 'Angular', 'A table with signals and a typed template', 'angular'],
    ['svelte', 'Svelte', 'A list from a short recipe', 'svelte'],
    ['java', 'Java', 'An application with no JavaScript in it', 'java'],
  ],
  'How fast it is': [['benchmark', 'Benchmark', 'Beside eight other libraries', 'benchmark']],
};
