import { setTimeout as pause } from 'node:timers/promises';

export function POST() {
  const words = new ReadableStream<string>({
    async start(stream) {
      for (let count = 0; count < 40; count++) stream.enqueue(await pause(20, 'Steep the leaves for three minutes. '));
      stream.enqueue('Enjoy.');
      stream.close();
    },
  });
  return new Response(words.pipeThrough(new TextEncoderStream()));
}
