// Types for the parts used here of two packages that ship none.

declare module "gltf-validator" {
  export interface Message {
    code: string;
    /** 0 is an error, 1 a warning. */
    severity: number;
    message: string;
    pointer?: string;
  }
  interface Options {
    maxIssues?: number;
    ignoredIssues?: string[];
    externalResourceFunction?: (uri: string) => Promise<Uint8Array>;
  }
  export function validateString(
    json: string,
    options?: Options,
  ): Promise<{ issues: { messages: Message[] } }>;
}

declare module "draco3dgltf" {
  const draco: { createDecoderModule(): Promise<unknown> };
  export default draco;
}
