// Faster functions that some hosts have. Whatever uses one gives the same results without it.

interface HostBuffer {
  swap16?: (this: Uint8Array) => void;
  swap32?: (this: Uint8Array) => void;
  swap64?: (this: Uint8Array) => void;
  latin1Slice?(this: Uint8Array, start: number, end: number): string;
  utf8Slice?(this: Uint8Array, start: number, end: number): string;
  utf8Write?(this: Uint8Array, text: string, at: number, room: number): number;
}

interface Host {
  readonly Buffer?: { readonly prototype: HostBuffer };
  readonly TextEncoder?: typeof TextEncoder;
  readonly process?: {
    getBuiltinModule?(name: 'node:zlib'): { crc32?: (bytes: Uint8Array, before: number) => number } | undefined;
  };
}

export const host = globalThis as Host;
