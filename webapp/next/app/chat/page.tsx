'use client';

import { useState } from 'react';
import { VirtualList } from 'tealist/react';

type Message = { id: number; text: string };

const earlier = Array.from({ length: 500 }, (_, id) => ({ id, text: `Message ${id}` }));
const renderMessage = ({ text }: Message) => <p>{text}</p>;

export default function Chat() {
  const [messages, setMessages] = useState<Message[]>(earlier);

  async function ask() {
    const id = Date.now();
    setMessages((old) => [...old, { id, text: '' }]);
    const { body } = await fetch('/chat/reply', { method: 'POST' });
    const reader = body?.pipeThrough(new TextDecoderStream()).getReader();
    for (let piece = await reader?.read(); piece?.value; piece = await reader?.read()) {
      const { value } = piece;
      setMessages((old) => old.map((one) => (one.id === id ? { id, text: one.text + value } : one)));
    }
  }

  return (
    <>
      <VirtualList
        items={messages}
        itemKey="id"
        initial="end"
        follow
        gravity="end"
        renderItem={renderMessage}
        style={{ height: 400 }}
      />
      <button type="button" onClick={ask}>
        Ask
      </button>
    </>
  );
}
