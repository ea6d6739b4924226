export const bytesSource = (name: string, bytes: Uint8Array): File => new File([bytes as BlobPart], name);
