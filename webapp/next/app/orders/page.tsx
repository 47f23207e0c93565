'use client';

import { useState } from 'react';
import { type VirtualColumn, VirtualTable, withSelection } from 'tealist/react';

type Order = { id: number; total: number };

const orders = Array.from({ length: 5000 }, (_, id) => ({ id, total: (id * 37) % 5000 }));
const columns: VirtualColumn<Order>[] = [
  { field: 'id', title: 'Order', renderCell: ({ id }) => <b>Order {id}</b> },
  { field: 'total', title: 'Total', sortable: true },
];

export default function Orders() {
  const [selected, setSelected] = useState<number[]>([0]);
  const addOns = [withSelection({ checkboxes: true, selected, onChange: ({ value }) => setSelected(value) })];
  return (
    <>
      <output>{selected.length} selected</output>
      <VirtualTable
        label="Orders"
        items={orders}
        itemKey="id"
        columns={columns}
        sort={[{ field: 'total' }]}
        locale="en"
        addOns={addOns}
        style={{ height: 400 }}
      />
    </>
  );
}
