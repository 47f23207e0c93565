import { useMemo, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { loadData } from 'shared/load.js';
import { VirtualTree } from 'tealist/react';

const nameOf = (feature) => feature.name;
const renderFeature = ({ name, children }) => (
  <>
    {name} {children.length > 0 && <small>({children.length})</small>}
  </>
);

function Features({ roots }) {
  const [search, setSearch] = useState('');
  const [expanded, setExpanded] = useState(['css', 'css.at-rules']);
  const [checked, setChecked] = useState([]);
  const filter = useMemo(() => {
    const text = search.trim().toLowerCase();
    return text ? (feature) => feature.name.toLowerCase().includes(text) : null;
  }, [search]);

  return (
    <>
      <div className="toolbar">
        <input
          type="search"
          placeholder="Search"
          aria-label="Search"
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
        <button type="button" onClick={() => setExpanded([])}>
          Collapse all
        </button>
        <button type="button" onClick={() => setChecked([])}>
          Clear {checked.length} checked
        </button>
      </div>
      <VirtualTree
        className="list"
        label="Web features"
        roots={roots}
        itemKey="id"
        text={nameOf}
        renderNode={renderFeature}
        filter={filter}
        resetKey={search}
        empty="No feature matches."
        expanded={expanded}
        onExpandedChange={setExpanded}
        checkboxes
        checked={checked}
        onCheck={setChecked}
      />
    </>
  );
}

const roots = await loadData('data/features.json');
createRoot(document.querySelector('#app')).render(<Features roots={roots} />);
