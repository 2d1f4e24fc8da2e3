import { run, select } from './database.js';

export interface Attachment {
  id: number;
  name: string;
  size: number;
}

export const attachmentsOf = (orderId: number) =>
  select<Attachment>('SELECT id, name, length(content) AS size FROM attachments WHERE orderId = :orderId', {
    orderId,
  });

export function addAttachment(orderId: number, name: string, content: Buffer): void {
  run('INSERT INTO attachments VALUES (NULL, :orderId, :name, :content)', { orderId, name, content });
}

export function contentOf({ id }: Attachment): Buffer {
  const [row] = select<{ content: ArrayBuffer }>('SELECT content FROM attachments WHERE id = :id', { id });
  return Buffer.from(row!.content);
}
