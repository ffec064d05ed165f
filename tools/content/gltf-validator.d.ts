declare module "gltf-validator" {
  interface Message {
    /** 0 is an error. */
    severity: number;
    message: string;
    pointer?: string;
  }
  export function validateBytes(bytes: Uint8Array): Promise<{ issues: { messages: Message[] } }>;
}
